package app;

import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

@TestConfiguration
public class Doubles {
  @MockitoBean Greeter greeter;
}
