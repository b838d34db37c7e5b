package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
public class ShopTest {
  @Mock Mailer mailer;
  @InjectMocks Shop shop;

  @Test
  void sells() {
    shop.setMailer(mailer);
    Log.note("shop " + (shop.mailer == mailer));
  }
}
