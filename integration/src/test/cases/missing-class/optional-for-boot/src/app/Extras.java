package app;

import org.springframework.boot.autoconfigure.condition.*;
import org.springframework.context.annotation.*;

@Configuration
class Extras {
  @Bean @ConditionalOnClass(org.h2.Driver.class) String console() { return "h2"; }

  @Bean @ConditionalOnMissingBean(org.h2.Driver.class) String fallback() { return "files"; }
}
