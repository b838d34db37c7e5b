package app;

import com.google.inject.AbstractModule;

public class Limits extends AbstractModule {
  @Region
  Integer limit() {
    return 1;
  }
}
