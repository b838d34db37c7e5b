package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

@Component
@ConfigurationProperties("mail")
public class Mail {
  static int retries = 1;
  public static String sender;
  public int wanted = retries;

  public void setRetries(int count) { wanted = count; }

  public static void setSender(String name) { sender = name; }

  @Value("${mail.sender}")
  void takeSender(String name) { sender = name; }
}
