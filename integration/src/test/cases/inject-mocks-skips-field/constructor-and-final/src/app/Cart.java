package app;

public class Cart {
  Mailer mailer;

  Cart() {}

  Cart(int size) {}
}
