package app;

import jakarta.validation.*;
import jakarta.validation.constraints.*;
import java.lang.annotation.*;
import java.util.*;

public class Shelf {
  @Valid Map<String, List<Book>> rows = Map.of("a", List.of(new Book()));
  Map<String, List<@Valid Disc>> racks = Map.of("a", List.of(new Disc()));
  @Valid Map<Label, String> labels = Map.of(new Label(), "a");
  Holder holder = new Clip();
  @Valid Box<Pen> box = new Box<>(new Pen());
  Maps maps = new Maps();
  @Required Lamp lamp = new Lamp();
  @Valid String title = "";
  String @NotNull [] notes;
  List<? extends @NotBlank String> tags = List.of("");

  static class Book { @NotNull String isbn; }
  static class Disc { @NotNull String track; }
  static class Label { @NotNull String text; }
  interface Holder {}
  static class Clip implements Holder { @NotNull String size; }
  record Box<T>(T content) {}
  static class Pen { @NotNull String ink; }
  static class Chart { @NotNull String scale; }
  static class Maps extends ArrayList<Chart> { { add(new Chart()); } }
  static class Lamp { @NotNull String bulb; }

  @NotNull
  @Constraint(validatedBy = {})
  @Retention(RetentionPolicy.RUNTIME)
  @interface Required {
    String message() default "";
    Class<?>[] groups() default {};
    Class<? extends Payload>[] payload() default {};
  }

  public String faults() {
    return Validation.buildDefaultValidatorFactory().getValidator().validate(this).stream()
        .map(each -> each.getPropertyPath()).toList().toString();
  }
}
