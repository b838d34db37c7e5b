package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class ReplacedTest {
  @Mock Mailer mailer;
  @InjectMocks Stall stall;

  @BeforeEach
  void make() {
    stall = new Stall(null);
  }

  @Test
  void runs() {
    Log.note("replaced " + (stall.mailer != null));
  }
}
