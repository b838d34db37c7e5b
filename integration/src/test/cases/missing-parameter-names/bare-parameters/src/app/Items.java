package app;

import jakarta.validation.constraints.NotBlank;
import java.time.DayOfWeek;
import java.util.Locale;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class Items implements Catalogue {
  public static class Form {
    public void setCount(int count) {}
  }

  @GetMapping("/text")
  String text(String count) { return count; }

  @GetMapping("/number")
  int number(Locale locale, int count) { return count; }

  @GetMapping("/checked")
  String checked(@NotBlank String count) { return count; }

  @GetMapping("/day")
  String day(DayOfWeek day) { return ""; }

  @GetMapping("/named")
  int named(@RequestParam("count") int count) { return count; }

  @GetMapping("/form")
  String form(Form form, Locale locale) { return ""; }

  @Override
  public int inherited(int count) { return count; }
}
