package app;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class App {
  public record Disk(boolean spare) {}

  @Bean @Primary Disk first() { return new Disk(false); }

  @Bean @Spare Disk second() { return new Disk(true); }

  @Component
  public static class User {
    @javax.inject.Inject @javax.inject.Named("second") public Disk named;
    @javax.inject.Inject @Spare public Disk qualified;
  }
}
