package app.bootstrap;

import app.boot.App;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;

@AutoConfiguration
public class InFactories {
  @Bean
  Boolean flag() {
    return App.RAN.add("factories");
  }
}
