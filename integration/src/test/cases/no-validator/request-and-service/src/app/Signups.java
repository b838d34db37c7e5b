package app;

import jakarta.validation.Valid;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Signups {
  @InitBinder
  void fields(WebDataBinder binder) { binder.setDisallowedFields("id"); }
  @PostMapping("/signups")
  void create(@Valid @RequestBody Signup signup) {}
}
