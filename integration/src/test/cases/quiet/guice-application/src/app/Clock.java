package app;

import jakarta.inject.Inject;
import jakarta.inject.Named;

public class Clock {
  @Inject @Named("bucket") public static String bucket;
}
