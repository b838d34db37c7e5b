package app;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.stereotype.Service;
import org.springframework.validation.annotation.Validated;

@Retention(RetentionPolicy.RUNTIME)
@Service
@Validated
public @interface UseCase {}
