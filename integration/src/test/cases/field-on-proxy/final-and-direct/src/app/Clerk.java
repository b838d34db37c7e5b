package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Clerk {
  private final Orders orders;
  @Autowired private Plain plain;

  Clerk(Orders orders) {
    this.orders = orders;
  }

  public boolean peek() {
    return orders.environment != null;
  }

  public boolean ask() {
    return orders.hasSource();
  }

  public boolean peekPlain() {
    return plain.environment != null;
  }
}
