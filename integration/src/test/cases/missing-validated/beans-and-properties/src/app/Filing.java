package app;

import jakarta.validation.Valid;

public abstract class Filing<T> {
  public void file(@Valid T paper) {}
}
