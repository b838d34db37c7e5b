package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class SpareTest {
  @Mock Mailer mailer;
  @InjectMocks Desk desk;

  @BeforeEach
  void make() {
    if (desk == null) {
      desk = new Desk();
    }
  }

  @Test
  void runs() {
    Log.note("spare " + (desk.mailer != null));
  }
}
