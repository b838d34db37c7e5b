package app;

import java.util.List;
import javax.validation.Valid;
import javax.validation.constraints.Pattern;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Validated
public class Fares {
  @GetMapping("/fares")
  String list(@RequestParam @Pattern(regexp = "name|time") String order) { return "fares"; }
  @PostMapping("/lines")
  void lines(@Valid @RequestBody List<Line> lines) {}
}
