package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.env.Environment;

public class Zip implements Codec {
  @Autowired private Environment environment;

  @Override
  public boolean isReady() {
    return environment != null;
  }
}
