package app;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;

@Configuration
public class Lazily {
  @Bean
  @Lazy
  Wanted wanted() {
    return new Wanted();
  }
}
