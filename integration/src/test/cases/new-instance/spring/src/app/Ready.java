package app;

public interface Ready {
  boolean ready();
}
