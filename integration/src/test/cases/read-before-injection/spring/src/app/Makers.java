package app;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class Makers {
  @Bean
  Opened opened() {
    Opened opened = new Opened();
    opened.open();
    return opened;
  }

  @Bean
  Fluent fluent() {
    Fluent fluent = new Fluent();
    fluent.timed().at("host");
    fluent.open();
    return fluent;
  }
}
