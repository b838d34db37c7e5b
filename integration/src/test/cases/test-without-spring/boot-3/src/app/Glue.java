package app;

import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

/** It has no tests, and another framework has Spring prepare it, as Cucumber does. */
@SpringBootTest(classes = App.class)
@TestConfiguration
public class Glue {
  @MockitoBean public Greeter greeter;
}
