package com.acme.shop.plugins;

import com.acme.shop.Order;
import com.acme.shop.Plugin;

public class Receipt implements Plugin {
  @Override
  public void orderPlaced(Order order) {
    System.out.println("Receipt: " + order.product() + " costs " + order.price());
  }
}
