package app;

public @interface Plain {
  int size() default 1;

  String label() default Constants.LABEL;
}
