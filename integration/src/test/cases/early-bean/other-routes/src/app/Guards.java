package app;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class Guards {
  @Bean
  static Guard guard(Realm realm) {
    return new Guard();
  }

  /** Spring does not see the order behind the declared type. */
  @Bean
  static BeanPostProcessor hidden(Tenants tenants) {
    return new Guard();
  }

  @Bean
  static Guard provided(ObjectProvider<Groups> groups) {
    return new Guard();
  }
}
