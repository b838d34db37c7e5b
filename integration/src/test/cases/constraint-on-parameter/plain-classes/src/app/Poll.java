package app;

import jakarta.validation.*;
import jakarta.validation.constraints.*;

public class Poll {
  final String title;
  final String owner;
  String note;

  private Poll(String title, @NotBlank String user) {
    this.title = title;
    this.owner = user;
  }

  public static Poll of(@NotBlank String heading) { return new Poll(heading, ""); }

  public Poll withNote(@NotBlank String text) {
    note = text;
    return this;
  }

  @NotBlank public String getAuthor() { return owner; }

  public String faults() {
    return Validation.buildDefaultValidatorFactory().getValidator().validate(this).toString();
  }
}
