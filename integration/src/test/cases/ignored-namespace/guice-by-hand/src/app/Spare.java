package app;

import java.lang.annotation.*;

@javax.inject.Qualifier
@Retention(RetentionPolicy.RUNTIME)
public @interface Spare {}
