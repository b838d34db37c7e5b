package com.acme;

import dev.postil.TypeRef;
import java.util.List;

public interface Orders {
  @Get("/orders")
  @Returns(@TypeRef(of = "List<? extends Order>"))
  List<? extends Order> list();

  @Returns(@TypeRef({List.class, Order.class}))
  List<Order> open();
}
