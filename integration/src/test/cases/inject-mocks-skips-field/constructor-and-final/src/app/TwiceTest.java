package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.MockitoAnnotations;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
public class TwiceTest {
  @Mock Mailer mailer;
  @InjectMocks Stall stall;

  @Test
  void sells() {
    MockitoAnnotations.openMocks(this);
    Log.note("twice " + (stall.mailer == mailer));
  }
}
