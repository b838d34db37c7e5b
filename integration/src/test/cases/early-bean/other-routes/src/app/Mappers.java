package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

@Configuration
public class Mappers {
  @Autowired public Environment environment;

  @Bean
  BeanFactoryPostProcessor scanner() {
    return factory -> {};
  }
}
