package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.stereotype.Component;

@Component
public class SelfWiring {
  @Value("host") String host;
  public final String url;

  SelfWiring(AutowireCapableBeanFactory factory) {
    factory.autowireBean(this);
    url = "db://" + host;
  }
}
