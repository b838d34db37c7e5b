package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
public class StallTest {
  @Mock Stock stock;
  @Mock Mailer mailer;
  @InjectMocks Stall stall;

  @Test
  void sells() {
    Log.note("stall " + (stall.mailer == mailer));
    Mockito.verifyNoInteractions(mailer);
  }
}
