package app;


public class Bell {
  public boolean ready() {
    return false;
  }
}
