package app;

import jakarta.validation.Valid;
import java.util.List;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Desk implements LoginApi {
  private final Checks checks;
  Desk(Checks checks) { this.checks = checks; }
  @PostMapping("/signups")
  void signUp(@RequestBody Signup signup) {}
  @Override
  public void login(Login login) {}
  @PostMapping("/lines")
  void lines(@Validated @RequestBody List<Line> lines) {}
  @PostMapping("/rows")
  void rows(@RequestBody List<@Valid Row> rows) {}
  @PostMapping("/pins")
  void pins(@Valid @RequestBody List<Pin> pins) {}
  @PostMapping("/notes")
  void note(@RequestBody Note note) { checks.require(note); }
  @PostMapping("/forms")
  String form(Form form, BindingResult result) { return result.hasErrors() ? "rejected" : "taken"; }
}
