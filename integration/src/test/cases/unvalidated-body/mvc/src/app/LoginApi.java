package app;

import jakarta.validation.Valid;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

public interface LoginApi {
  @PostMapping("/logins")
  void login(@Valid @RequestBody Login login);
}
