package app;

import io.micrometer.core.annotation.Counted;
import io.micrometer.core.annotation.Timed;
import org.springframework.stereotype.Service;

@Service
public class Prices {
  @Timed("timed")
  public void load() {}

  @Counted("counted")
  public void save() {}
}
