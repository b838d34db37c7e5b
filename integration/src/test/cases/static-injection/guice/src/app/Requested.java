package app;

import jakarta.inject.Inject;

public class Requested {
  @Inject public static Clock clock;
}
