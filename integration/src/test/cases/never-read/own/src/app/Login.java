package app;

public class Login {
  @Secret String password;
  @Hidden String pin;
  @Masked String card;
}
