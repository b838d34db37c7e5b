package app;

import org.junit.experimental.theories.*;
import org.junit.runner.RunWith;
import org.junit.runners.Suite;

public class Lost {
  @RunWith(Theories.class)
  public static class Laws {
    @Theory public void holds() { Log.SEEN.add("holds"); }
  }

  @RunWith(Suite.class)
  @Suite.SuiteClasses(Laws.class)
  public static class All {
    @org.junit.BeforeClass public static void start() { Log.SEEN.add("all"); }
  }

  public abstract static class Half {
    @org.junit.Before public void prepare() { Log.SEEN.add("prepare " + getClass().getSimpleName()); }

    @org.junit.Test public void test() { Log.SEEN.add("test " + getClass().getSimpleName()); }
  }

  public static class Went extends Half {
    @org.junit.jupiter.api.BeforeEach @Override public void prepare() { super.prepare(); }

    @org.junit.jupiter.api.Test @Override public void test() { super.test(); }
  }

  public static class Stayed extends Half {
    @org.junit.jupiter.api.Test void other() {}
  }
}
