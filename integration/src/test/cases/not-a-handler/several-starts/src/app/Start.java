package app;

import app.common.Common;
import app.shop.Shop;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

public class Start {
  public static ConfigurableApplicationContext shop;

  public static void main(String[] args) {
    var parent = new SpringApplicationBuilder(Common.class).web(WebApplicationType.NONE);
    shop = parent.child(Shop.class).web(WebApplicationType.SERVLET).run(args);
  }
}
