package app;

public class Kiosk {
  static Stock stock;
  final Mailer mailer = new Mailer() {};
}
