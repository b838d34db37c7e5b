package app;

import org.junit.jupiter.api.Test;

public class FileTest extends Middle {
  @Override
  void open() { Log.note("open"); }

  @Override
  void saves() { Log.note("saves"); }

  @Override
  public void closes() { Log.note("closes"); }

  @Test
  @Override
  void loads() { Log.note("loads"); }

  /** Files have no locks, so this test is switched off. */
  @Override
  void locks() {}
}
