package app;

import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

public class Noting implements BeforeEachCallback {
  @Override
  public void beforeEach(ExtensionContext context) { Log.note("extension"); }
}
