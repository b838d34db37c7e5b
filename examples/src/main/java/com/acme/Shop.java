package com.acme;

import java.util.ArrayList;
import java.util.List;

@Tag("orders")
@Tag("public")
public class Shop implements Orders {
  @Inject private final List<Order> orders = new ArrayList<>();

  @Override
  public List<Order> list() {
    return orders;
  }

  @Override
  @Route(path = "/orders/open")
  public List<Order> open() {
    return orders;
  }
}
