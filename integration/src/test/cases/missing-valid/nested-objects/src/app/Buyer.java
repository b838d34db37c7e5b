package app;

public class Buyer {
  Phone[] phones = {new Phone()};
}
