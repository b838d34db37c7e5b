package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
public class CartTest {
  @Mock Mailer mailer;
  @InjectMocks Cart cart;

  @Test
  void sells() { Log.note("cart " + (cart.mailer == mailer)); }
}
