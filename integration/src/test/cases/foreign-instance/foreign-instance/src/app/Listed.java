package app;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Constraint(validatedBy = {})
@Retention(RetentionPolicy.RUNTIME)
public @interface Listed {
  String message() default "not listed";
  Class<?>[] groups() default {};
  Class<? extends Payload>[] payload() default {};
}
