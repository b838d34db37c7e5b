package app;

import jakarta.validation.*;
import jakarta.validation.constraints.*;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.*;

@RestController
public class Gate {
  interface Strict {}
  public record Pass(@NotBlank(groups = Strict.class) String holder) {}

  @PostMapping("/passes") void check(@Valid @Validated(Strict.class) @RequestBody Pass pass) {}
  @GetMapping("/doors") void open(@RequestParam @Min(value = 1, groups = Strict.class) int door) {}
}
