package app;

import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.expression.EvaluationContext;
import org.springframework.security.access.expression.method.*;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.Authentication;

@SpringBootApplication
@EnableMethodSecurity
public class App {
  @Bean
  static MethodSecurityExpressionHandler handler() {
    return new DefaultMethodSecurityExpressionHandler() {
      @Override
      public EvaluationContext createEvaluationContext(Supplier<Authentication> user, MethodInvocation call) {
        EvaluationContext context = super.createEvaluationContext(user, call);
        context.setVariable("banned", "bob");
        return context;
      }
    };
  }
}
