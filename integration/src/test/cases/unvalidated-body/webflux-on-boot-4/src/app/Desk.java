package app;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
public class Desk {
  @PostMapping("/signups")
  Mono<Void> signUp(@RequestBody Mono<Signup> signup) { return signup.then(); }
  @PostMapping("/logins")
  Mono<Void> login(@Valid @RequestBody Mono<Login> login) { return login.then(); }
  @GetMapping("/pages")
  String page(@RequestParam @Min(1) int page) { return "page"; }
}
