package app;

import java.time.LocalDate;
import org.springframework.format.annotation.DateTimeFormat;

public class Filter {
  @DateTimeFormat(pattern = "dd_MM_yyyy")
  public LocalDate day;

  public void setDay(LocalDate day) {
    this.day = day;
  }
}
