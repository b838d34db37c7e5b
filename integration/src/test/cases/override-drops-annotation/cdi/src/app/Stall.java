package app;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.Dependent;

@Dependent
public class Stall extends Base {
  @PostConstruct
  @Override
  void start() { Log.note("stall"); }
}
