package app;

import org.springframework.context.annotation.Profile;

@Profile("dev")
public class Console {
  Console() {
    App.CALLED.add("app.Console");
  }
}
