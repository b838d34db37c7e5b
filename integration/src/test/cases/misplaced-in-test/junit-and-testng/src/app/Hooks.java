package app;

import org.junit.Before;

public interface Hooks {
  @Before
  default void hook() {
    Log.note("hook");
  }
}
