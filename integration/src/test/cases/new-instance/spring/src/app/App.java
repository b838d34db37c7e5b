package app;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class App {
  @Bean
  Part helped() { return make(); }

  private static Part make() { return new Part(); }

  @Bean
  Wrapper wrapper() { return new Wrapper(new Part()); }
}
