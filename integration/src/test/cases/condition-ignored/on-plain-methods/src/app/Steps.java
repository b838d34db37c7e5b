package app;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.context.annotation.Profile;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Tests the condition on its method itself. */
@Component
public class Steps {
  @Retention(RetentionPolicy.RUNTIME)
  @Profile("dev")
  @interface DevOnly {}

  private final Environment environment;

  Steps(Environment environment) {
    this.environment = environment;
  }

  @EventListener
  void run(String event) throws NoSuchMethodException {
    if (!Steps.class.getDeclaredMethod("seed").isAnnotationPresent(DevOnly.class)
        || environment.matchesProfiles("dev")) {
      seed();
    }
  }

  @DevOnly
  void seed() {
    App.CALLED.add("seed");
  }
}
