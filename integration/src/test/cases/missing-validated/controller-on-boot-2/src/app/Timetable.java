package app;

import javax.validation.constraints.Pattern;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Timetable {
  @GetMapping("/trains")
  String list(@RequestParam @Pattern(regexp = "name|time") String order) { return "trains"; }
}
