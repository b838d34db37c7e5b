package app;

import jakarta.inject.Inject;
import org.testng.annotations.Guice;
import org.testng.annotations.Test;

@Guice
public class ShopTest {
  public static boolean wasInjected;
  @Inject Shop shop;

  public static class Shop {}

  @Test
  public void sells() {
    wasInjected = shop != null;
  }
}
