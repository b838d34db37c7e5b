package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;

public class Starting implements ApplicationListener<ApplicationReadyEvent> {
  public static String saw;

  @Value("${shop.currency}")
  String currency;

  @Override
  public void onApplicationEvent(ApplicationReadyEvent event) {
    saw = currency;
  }
}
