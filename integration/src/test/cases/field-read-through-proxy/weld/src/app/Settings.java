package app;

import jakarta.inject.Inject;

@Service
public class Settings {
  @Inject Theme theme;

  boolean own() { return isThemed(this); }

  static boolean isThemed(Settings settings) { return settings.theme != null; }
}
