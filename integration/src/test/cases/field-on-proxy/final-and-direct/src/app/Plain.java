package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Service;

/** Has no proxy. */
@Service
public class Plain {
  @Autowired Environment environment;

  public final boolean has() {
    return environment != null;
  }
}
