package app;

import jakarta.inject.Inject;
import jakarta.inject.Provider;

public class Shop {
  @Inject public Provider<Store> store;

  @Traced
  public void sell() {}
}
