package app;

public interface Port {
  @Audited
  void fetch(String id);

  @Audited
  default void ping() {}
}
