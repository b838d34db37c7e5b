package app;

import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.transaction.event.TransactionalEventListener;

@Configuration
public class Runners {
  public static boolean called;

  record Started() {}

  @Bean
  CommandLineRunner announce(ApplicationEventPublisher events) {
    return arguments -> events.publishEvent(new Started());
  }

  @TransactionalEventListener
  void onStarted(Started event) {
    called = true;
  }
}
