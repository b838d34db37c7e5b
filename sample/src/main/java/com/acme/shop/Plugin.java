package com.acme.shop;

/** Hears of each order. An implementation needs a public constructor with no parameters. */
public interface Plugin {
  void orderPlaced(Order order);
}
