package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Links {
  @Value("${shop.owner}") public static String preset = "nobody";
  @Owner public static String composed;
  @Value("${shop.owner}") public static String copied;
  public static String set;

  @Value("${shop.owner}")
  static void setSet(String value) { set = value; }

  @Value("${shop.owner}")
  void setCopied(String value) { copied = value; }
}
