package com.acme.shop;

import java.util.HashMap;
import java.util.Map;
import javax.annotation.PostConstruct;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

@Component
public class Prices {
  private final JdbcTemplate database;
  private final Map<String, Integer> prices = new HashMap<>();

  Prices(JdbcTemplate database) {
    this.database = database;
  }

  @PostConstruct
  void load() {
    database.query(
        "select name, price from products",
        row -> {
          prices.put(row.getString("name"), row.getInt("price"));
        });
  }

  public int of(String product) {
    return prices.getOrDefault(product, 0);
  }
}
