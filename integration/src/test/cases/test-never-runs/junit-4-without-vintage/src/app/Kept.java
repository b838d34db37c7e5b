package app;

import org.junit.runner.RunWith;
import org.junit.runners.Suite;

public class Kept {
  public abstract static class Moved {
    @org.junit.Test public void test() { Log.SEEN.add("moved"); }
  }

  public static class Mover extends Moved {
    @org.junit.jupiter.api.Test @Override public void test() { super.test(); }
  }

  public static class Sample {
    @org.junit.Before public void prepare() { Log.SEEN.add("sample prepared"); }

    @org.junit.Test public void test() { Log.SEEN.add("sample"); }
  }

  public static class Listed {
    @org.junit.Test public void test() { Log.SEEN.add("listed"); }
  }

  @RunWith(Suite.class)
  @Suite.SuiteClasses(Listed.class)
  public static class Samples {}

  public static class Called {
    @org.junit.Before public void prepare() { Log.SEEN.add("called"); }

    @org.junit.jupiter.api.BeforeEach void bridge() { prepare(); }

    @org.junit.jupiter.api.Test
    void runsSamples() {
      Runs.run(Sample.class);
      Runs.run(Samples.class);
    }
  }
}
