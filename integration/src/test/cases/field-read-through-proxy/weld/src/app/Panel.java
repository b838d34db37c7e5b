package app;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;

@Dependent
public class Panel {
  public static boolean observed;
  @Inject Settings settings;
  @Inject Instance<Settings> all;

  private Settings settings() {
    return settings;
  }

  public boolean byGetter() {
    return settings().theme != null;
  }

  public boolean byLoop() {
    boolean themed = false;
    for (Settings each : all) {
      themed |= each.theme != null;
    }
    return themed;
  }

  void byObserver(@Observes String news, Settings current) {
    observed = current.theme != null;
  }
}
