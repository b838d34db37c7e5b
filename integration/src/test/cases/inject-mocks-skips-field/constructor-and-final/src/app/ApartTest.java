package app;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class ApartTest {
  @Mock Mailer mailer;

  @Nested
  class Inner {
    @InjectMocks Desk desk;

    @Test
    void runs() {
      Log.note("apart " + (desk.mailer != null));
    }
  }
}
