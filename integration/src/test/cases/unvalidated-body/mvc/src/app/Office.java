package app;

import jakarta.validation.*;
import jakarta.validation.constraints.*;
import java.util.List;
import org.springframework.http.HttpEntity;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.*;

@RestController
public class Office {
  public record Letter(@NotBlank String text) {}
  public record Envelope<T>(@Valid T content) {}
  public record Card(@NotBlank String text) {}
  public record Seat(@Min(1) int number) {}
  public record Visit(@NotBlank String text) {}

  public record Code(@NotBlank String text) {
    public static Code valueOf(String raw) { return new Code(""); }
  }

  @PostMapping("/letters") void letter(@Valid HttpEntity<Letter> letter) {}
  @PostMapping("/cards") void card(@RequestBody Envelope<Card> card) {}
  @PostMapping("/seats") void seats(@RequestBody List<List<@Valid Seat>> seats) {}
  @GetMapping("/codes") void code(@Valid @RequestParam Code code) {}

  @RequestMapping("/visits")
  String visit(@ModelAttribute Visit visit, BindingResult result) { return result.hasErrors() ? "rejected" : "ok"; }
}
