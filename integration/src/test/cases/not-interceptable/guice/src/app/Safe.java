package app;


public class Safe {
  @Traced
  public void open() {}
}
