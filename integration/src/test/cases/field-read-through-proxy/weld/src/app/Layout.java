package app;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;

@Singleton
public class Layout {
  @Inject Theme theme;
}
