package app;

import org.springframework.context.annotation.Bean;

public class Makers {
  @Bean
  Scale scale() {
    return new Scale();
  }
}
