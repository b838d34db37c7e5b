package app;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;

public class Screen {
  private final Settings given;
  @Inject Settings settings;
  @Inject Instance<Settings> lazy;
  @Inject Palette palette;
  @Inject Layout layout;

  @Inject
  Screen(Settings given) { this.given = given; }

  public boolean byField() { return settings.theme != null; }

  public boolean byConstructor() { return given.theme != null; }

  public boolean byInstance() { return lazy.get().theme != null; }

  public boolean byCall() { return settings.own(); }

  public boolean dependent() { return palette.theme != null; }

  public boolean singleton() { return layout.theme != null; }
}
