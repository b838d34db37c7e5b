package app.bootstrap;

import app.boot.App;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class Listed {
  @Bean
  Integer limit() {
    App.RAN.add("listed");
    return 1;
  }
}
