package app;

public class Form {
  @javax.validation.constraints.NotNull String old;
  @jakarta.validation.constraints.NotNull String current;
}
