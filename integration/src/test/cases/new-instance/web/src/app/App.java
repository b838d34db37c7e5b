package app;

import jakarta.servlet.Filter;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.format.FormatterRegistry;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.logout.LogoutFilter;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@SpringBootApplication
public class App implements WebMvcConfigurer {
  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new Audit());
    registry.addInterceptor(timing());
  }

  @Override
  public void addFormatters(FormatterRegistry registry) { registry.addConverter(new Codes()); }

  @Bean
  Timing timing() { return new Timing(); }

  @Bean
  FilterRegistrationBean<Filter> stamps() { return new FilterRegistrationBean<>(new Stamp()); }

  @Bean
  FilterRegistrationBean<Filter> tuned() {
    FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(new Tuned());
    registration.addInitParameter("text", "text");
    return registration;
  }

  @Bean
  SecurityFilterChain chain(HttpSecurity http) throws Exception { return http.addFilterBefore(new Token(), LogoutFilter.class).build(); }
}
