package app;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.Mockito;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class DelegatingTest {
  @Mock Mailer mailer;
  @InjectMocks Desk desk;

  @BeforeEach
  void make() {
    desk = Mockito.mock(Desk.class, Mockito.withSettings().spiedInstance(desk));
  }

  @Test
  void runs() {
    Log.note("delegating " + (desk.mailer != null));
  }
}
