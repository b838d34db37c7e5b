package app;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.Ordered;

public class Guard implements BeanPostProcessor, Ordered {
  @Override
  public int getOrder() {
    return 0;
  }
}
