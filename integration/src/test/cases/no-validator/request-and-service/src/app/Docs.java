package app;

import org.springframework.context.annotation.Configuration;
import org.springframework.validation.Validator;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** As springdoc's configurer, which supplies no validator. */
@Configuration
public class Docs implements WebMvcConfigurer {
  @Override public Validator getValidator() { return null; }
}
