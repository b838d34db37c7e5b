package app;

import org.springframework.stereotype.Component;

@Component
public class Implementation implements Api {
  @Override
  public String implemented() { return "tea"; }
}
