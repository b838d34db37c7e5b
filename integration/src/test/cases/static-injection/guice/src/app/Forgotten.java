package app;

import jakarta.inject.Inject;

public class Forgotten {
  @Inject public static Clock clock;
}
