package app;

import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

@Configuration
@ComponentScan
@EnableCaching
public class App {
  public static void main(String[] args) {
    start();
  }

  public static AnnotationConfigApplicationContext start() {
    return new AnnotationConfigApplicationContext(App.class);
  }

  @Bean
  org.springframework.cache.CacheManager caches() {
    return new org.springframework.cache.concurrent.ConcurrentMapCacheManager();
  }
}
