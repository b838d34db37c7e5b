package app;

import org.springframework.stereotype.Component;

@Component
public class Shop extends Base {
  @Override
  void setApp(App app) { Log.note("set"); }

  @Override
  void start() { Log.note("start"); }
}
