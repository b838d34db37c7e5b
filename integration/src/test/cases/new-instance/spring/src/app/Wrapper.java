package app;

public class Wrapper {
  private final Ready inner;

  Wrapper(Ready inner) { this.inner = inner; }

  public boolean ready() { return inner.ready(); }
}
