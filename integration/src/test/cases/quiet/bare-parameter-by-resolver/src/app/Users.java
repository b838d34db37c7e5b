package app;

import java.util.List;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@RestController
public class Users implements WebMvcConfigurer, HandlerMethodArgumentResolver {
  @GetMapping("/me")
  String me(Long user) { return user.toString(); }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) { resolvers.add(this); }

  @Override
  public boolean supportsParameter(MethodParameter parameter) { return parameter.getParameterType() == Long.class; }

  @Override
  public Object resolveArgument(MethodParameter parameter, ModelAndViewContainer model, NativeWebRequest request, WebDataBinderFactory binders) {
    return 7L;
  }
}
