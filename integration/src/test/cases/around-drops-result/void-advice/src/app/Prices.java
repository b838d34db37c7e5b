package app;

import org.springframework.stereotype.Service;

@Service
public class Prices {
  public String price() {
    return "1";
  }

  public String rate() {
    return "2";
  }

  public void clear() {}
}
