package app;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Profile;
import org.springframework.context.event.EventListener;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.stereotype.Component;

@Component
public class Listeners {
  static class False implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return false;
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Conditional(False.class)
  @interface Never {}

  @EventListener
  @Profile("dev")
  void inDevelopment(String event) {
    App.CALLED.add("inDevelopment");
  }

  @EventListener
  @ConditionalOnProperty("audit.enabled")
  void byProperty(String event) {
    App.CALLED.add("byProperty");
  }

  @EventListener
  @Never
  void composed(String event) {
    App.CALLED.add("composed");
  }
}
