package app;

import java.util.HashSet;
import java.util.Set;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;

@SpringBootApplication
public class App {
  public static final Set<String> CALLED = new HashSet<>();

  @Bean
  @Profile("dev")
  Object demoData() {
    return CALLED.add("demoData");
  }
}
