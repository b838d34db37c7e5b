package app;

import org.springframework.stereotype.Component;

@Component
public @interface UseCase {}
