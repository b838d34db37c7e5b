package app;

public @interface Typed {
  dev.postil.TypeRef type() default @dev.postil.TypeRef(of = "Item");
}
