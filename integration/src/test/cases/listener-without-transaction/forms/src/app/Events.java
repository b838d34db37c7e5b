package app;

public interface Events {
  record Joined() {}

  record Suspended() {}

  record Helped() {}

  record Left() {}

  record Moved() {}

  record Renamed() {}

  record HelpedWithin() {}

  record Chained() {}

  record Cause() {}

  record Both() {}
}
