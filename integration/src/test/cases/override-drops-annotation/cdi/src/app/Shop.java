package app;

import jakarta.enterprise.context.Dependent;

@Dependent
public class Shop extends Base {
  @Override
  void start() { Log.note("shop"); }
}
