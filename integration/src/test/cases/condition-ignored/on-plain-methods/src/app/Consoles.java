package app;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class Consoles {
  @Bean
  Console console() {
    return new Console();
  }
}
