package app;

import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.mockito.MockitoAnnotations;

public class Support implements BeforeEachCallback {
  static void prepare(Object test) { MockitoAnnotations.openMocks(test); }

  @Override
  public void beforeEach(ExtensionContext context) { prepare(context.getRequiredTestInstance()); }
}
