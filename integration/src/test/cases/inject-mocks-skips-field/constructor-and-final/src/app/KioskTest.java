package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
public class KioskTest {
  @Mock Stock stock;
  @Mock Mailer mailer;
  @InjectMocks Kiosk kiosk;

  @Test
  void sells() {
    Log.note("final " + (kiosk.mailer == mailer));
    Log.note("static " + (Kiosk.stock == stock));
  }
}
