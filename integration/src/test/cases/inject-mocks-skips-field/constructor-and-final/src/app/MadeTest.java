package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
public class MadeTest {
  @Mock Mailer mailer;
  @InjectMocks Stall stall = new Stall(null);

  @Test
  void sells() { Log.note("made " + (stall.mailer == mailer)); }
}
