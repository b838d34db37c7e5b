package app;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.context.event.EventListener;

@Configuration
@Profile("dev")
public class DevConfig {
  static class Tracer {
    @EventListener
    @Profile("dev")
    void trace(String event) {
      App.CALLED.add("trace");
    }
  }

  @Bean
  Tracer tracer() {
    return new Tracer();
  }
}
