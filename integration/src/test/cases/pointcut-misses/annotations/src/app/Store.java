package app;

import org.springframework.stereotype.Service;

@Service
public class Store implements Port {
  @Override
  public void fetch(String id) {}

  @Audited
  @Audited
  public void twice() {}
}
