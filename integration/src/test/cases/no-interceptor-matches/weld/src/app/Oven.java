package app;

import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Oven {
  @Logged(topic = "care")
  public void clean() {}

  @Logged(verbose = true)
  public void heat() {}

  @Timed
  public void bake() {}

  @Audited
  public void open() {}

  @Guarded
  public void lock() {}

  @Guarded
  @Logged(verbose = true)
  public void seal() {}
}
