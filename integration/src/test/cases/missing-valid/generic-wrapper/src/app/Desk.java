package app;

import jakarta.validation.Valid;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Desk {
  @PostMapping("/signups")
  void signUp(@Valid @RequestBody Request<Signup> request) {}
  @PostMapping("/logins")
  void login(@Valid @RequestBody Checked<Login> request) {}
}
