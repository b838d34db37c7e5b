package app.boot;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

@SpringBootApplication
@Import(Registrar.class)
public class App {
  public static final Set<String> RAN = ConcurrentHashMap.newKeySet();

  @Bean
  Object hidden() {
    return new Hidden();
  }

  @Bean
  Object made() {
    return Makers.make();
  }
}
