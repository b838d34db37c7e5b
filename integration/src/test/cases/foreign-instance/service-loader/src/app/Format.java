package app;

public interface Format {
  boolean isReady();
}
