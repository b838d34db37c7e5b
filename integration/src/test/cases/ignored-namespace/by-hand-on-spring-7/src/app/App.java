package app;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.*;

@SpringBootApplication
@ImportResource("classpath:parts.xml")
public class App {
  public record Disk(boolean spare) {}

  public record Link(int delay) {}

  public record Clock() {}

  @Bean @Primary Disk first() { return new Disk(false); }

  @Bean @Spare Disk second() { return new Disk(true); }

  @Bean Link fast() { return new Link(1); }

  @Bean Link slow() { return new Link(9); }

  @Bean Clock wall() { return new Clock(); }

  @Bean
  Parts.Cache cache() {
    Parts.Cache cache = new Parts.Cache();
    cache.fill();
    return cache;
  }
}
