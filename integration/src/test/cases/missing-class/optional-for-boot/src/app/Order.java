package app;

import java.lang.annotation.*;

@Order.Stored(org.h2.Driver.class)
public class Order {
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Stored {
    Class<?> value();
  }
}
