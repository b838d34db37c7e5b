package app.bootstrap;

import app.boot.App;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class Clocks {
  @Bean
  String clock() {
    App.RAN.add("clock");
    return "";
  }
}
