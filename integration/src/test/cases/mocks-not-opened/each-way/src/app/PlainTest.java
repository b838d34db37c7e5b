package app;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.Spy;

public class PlainTest {
  @Mock Runnable job;
  @Mock Runnable assigned = Mockito.mock(Runnable.class);
  @Spy List<String> names = new ArrayList<>();

  @Test
  void runs() {
    Log.note("plain " + (job != null));
    Log.note("assigned " + (assigned != null));
    Log.note("spy " + Mockito.mockingDetails(names).isSpy());
  }
}
