package com.acme.shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional(readOnly = true)
public class Reports {
  private final JdbcTemplate database;

  Reports(JdbcTemplate database) {
    this.database = database;
  }

  @Scheduled(cron = "@daily")
  public void printSales() {
    System.out.println(database.queryForList("select * from orders"));
  }

  @Transactional
  public void clearSales() {
    database.update("delete from orders");
  }
}
