package app;

import org.springframework.stereotype.Component;

@Component
public class RemoteFallback implements Shared {
  public String echo(String a) {
    return "";
  }
}
