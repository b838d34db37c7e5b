package app.boot;

public class Makers {
  static Object make() {
    return new Made();
  }
}
