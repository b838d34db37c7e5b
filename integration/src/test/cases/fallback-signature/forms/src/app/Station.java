package app;

public abstract class Station {
  String inherited(long day, Exception cause) { return "unknown"; }
}
