package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class Flagged {
  boolean isReady;
  String host;
  public String url;

  Flagged() {
    changed();
  }

  @Autowired
  void connect(@Value("${db.host}") String host) {
    this.host = host;
    isReady = true;
    changed();
  }

  private void changed() {
    url = isReady ? "db://" + host : "none";
  }
}
