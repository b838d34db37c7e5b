package app;

import com.google.inject.Provider;

public class Radios implements Provider<Radio> {
  @Override
  public Radio get() {
    return new Radio();
  }
}
