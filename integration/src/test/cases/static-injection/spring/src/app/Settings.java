package app;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

@Component
@ConfigurationProperties("shop")
public class Settings {
  public static int openDays;
  public static String owner;
  public static String town;
  public static String motto = "none";

  public static void setOpenDays(int days) { openDays = days; }

  public void setOwner(String name) { owner = name; }

  public static void setMotto(String text) { motto = text; }
}
