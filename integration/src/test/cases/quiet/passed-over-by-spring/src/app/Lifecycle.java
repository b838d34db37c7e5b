package app;

import jakarta.annotation.PostConstruct;
import org.springframework.context.annotation.Bean;

public interface Lifecycle {
  @PostConstruct
  void start();

  @Bean
  Long limit();
}
