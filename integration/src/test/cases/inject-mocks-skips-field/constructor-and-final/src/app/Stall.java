package app;

public class Stall {
  Mailer mailer;

  Stall(Stock stock) {}
}
