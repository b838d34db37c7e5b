package app;

import java.util.List;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@RestController
public class Forms implements WebMvcConfigurer {
  public static class Form {}

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(new Users());
  }

  @InitBinder("form")
  void prepare(WebDataBinder binder) {
    binder.addValidators(new Checks());
  }

  @GetMapping("/form")
  void get(@Validated Form form, Runnable user) {}
}
