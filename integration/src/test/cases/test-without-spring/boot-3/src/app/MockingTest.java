package app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.junit.jupiter.MockitoExtension;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

@ExtendWith(MockitoExtension.class)
public class MockingTest {
  @MockitoBean Greeter greeter;
  @Value("text") String text;
  @Autowired @InjectMocks Greeter made;

  @Test
  void greets() { Log.note("mocking " + (greeter != null) + " " + text + " " + (made != null)); }
}
