package app;

import jakarta.enterprise.context.Dependent;

@Dependent
public class Kiosk extends Counter<Stall> implements Selling {
  @Override
  public void sell() {}

  @Override
  public void supply(Stall stall) {
    Log.note("supply");
  }

  @Override
  void stock(Stall stall) {
    Log.note("stock");
  }

  @Override
  void hear(String news) {
    Log.note("hear");
  }
}
