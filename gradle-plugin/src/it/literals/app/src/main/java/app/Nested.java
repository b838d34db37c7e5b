package app;

public @interface Nested {
  String label() default Constants.LABEL;

  Class<?> type() default Item.class;
}
