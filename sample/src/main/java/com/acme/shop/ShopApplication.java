package com.acme.shop;

import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Takes one order, lets each plugin print it, and ends. */
@SpringBootApplication
public class ShopApplication {
  public static void main(String[] args) {
    SpringApplication.run(ShopApplication.class, args).close();
  }

  @Bean
  CommandLineRunner takeOneOrder(Checkout checkout, Plugins plugins) {
    return args -> plugins.orderPlaced(checkout.buy("tea"));
  }
}
