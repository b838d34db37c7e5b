package app;

import com.google.inject.Injector;

public class Shop extends Base {
  @Override
  void standard(Injector injector) { Log.note("standard"); }

  @Override
  void own(Injector injector) { Log.note("own"); }

  void hidden(Injector injector) { Log.note("other"); }
}
