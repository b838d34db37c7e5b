package app;

import jakarta.validation.GroupSequence;
import jakarta.validation.groups.Default;

public interface Groups {
  interface Create {}
  interface Update extends Default {}
  interface Review {}
  interface Late {}
  interface Strict {}
  @GroupSequence({Default.class, Late.class})
  interface InOrder {}
}
