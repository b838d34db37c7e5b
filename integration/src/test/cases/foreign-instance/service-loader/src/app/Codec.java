package app;

public interface Codec {
  boolean isReady();
}
