package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Filled extends Template {
  @Value("host") String host;

  @Override
  String address() { return "db://" + host; }
}
