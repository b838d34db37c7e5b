package app;

@dev.postil.Instantiable
public @interface Outer {
  Nested nested() default @Nested;

  Level level() default Level.LOW;
}
