package app;

import jakarta.inject.Inject;

public class Undiscovered {
  @Inject Shop shop;
}
