package app;

import org.springframework.stereotype.Component;

@Component
public class Seeds extends DevOnly {
  Seeds() {
    App.CALLED.add("app.DevOnly");
  }
}
