package lib;

public @interface Remote {
  int port() default 80;
}
