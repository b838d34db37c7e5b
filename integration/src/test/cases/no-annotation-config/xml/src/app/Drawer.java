package app;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;

public class Drawer {
  @Autowired
  public void setClock(Clock clock) {
    App.RAN.add("app.Drawer#setClock");
  }

  @PostConstruct
  public void unlock() {
    App.RAN.add("app.Drawer#unlock");
  }

  @Value("${url:none}")
  public void setURL(String url) {
    App.RAN.add("app.Drawer#setURL");
  }
}
