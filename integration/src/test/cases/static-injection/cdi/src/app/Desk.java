package app;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;

@Dependent
public class Desk {
  @Inject public static Clock shared;
  @Inject public Clock clock;
}
