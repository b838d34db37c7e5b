package app;

public class Shop {
  Mailer mailer;

  Shop() {}

  Shop(Stock stock) {}

  void setMailer(Mailer mailer) { this.mailer = mailer; }
}
