package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class SpiedAnewTest {
  @Mock Mailer mailer;
  @InjectMocks Desk desk;

  @BeforeEach
  void make() {
    desk = Mockito.spy(new Desk());
  }

  @Test
  void runs() {
    Log.note("anew " + (desk.mailer != null));
  }
}
