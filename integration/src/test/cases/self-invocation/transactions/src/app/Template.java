package app;

public abstract class Template {
  public boolean run() {
    return step();
  }

  protected abstract boolean step();
}
