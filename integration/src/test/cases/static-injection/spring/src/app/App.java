package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class App {
  @Bean
  static StringBuilder banner(@Value("${shop.owner}") String name) { return new StringBuilder(name); }
}
