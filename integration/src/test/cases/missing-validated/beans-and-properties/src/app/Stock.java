package app;

import jakarta.validation.*;
import jakarta.validation.constraints.*;
import org.springframework.stereotype.Service;
import org.springframework.validation.annotation.Validated;

@Service
@Validated
public class Stock {
  public void refill(int count) { add(count); }
  public void add(@Min(1) int count) {}

  public void clear(int count) { drop(count); }
  private void drop(@Min(1) int count) {}

  public final void lock(@Min(1) int count) {}

  public void move(@Min(1) int count) { shift(count); }
  public void shift(@Min(1) int count) {}

  public void reserve(@Min(1) int count) {}
}
