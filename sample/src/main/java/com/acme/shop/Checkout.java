package com.acme.shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

@Service
public class Checkout {
  private final JdbcTemplate database;
  private final Prices prices;

  Checkout(JdbcTemplate database, Prices prices) {
    this.database = database;
    this.prices = prices;
  }

  public Order buy(String product) {
    Order order = new Order(product, prices.of(product));
    save(order);
    return order;
  }

  @Transactional
  private void save(Order order) {
    database.update("insert into orders values (?, ?)", order.product(), order.price());
    boolean inTransaction = TransactionSynchronizationManager.isActualTransactionActive();
    System.out.println("Order saved " + (inTransaction ? "in" : "without") + " a transaction");
  }
}
