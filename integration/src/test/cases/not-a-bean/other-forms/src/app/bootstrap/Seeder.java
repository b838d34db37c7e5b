package app.bootstrap;

import app.boot.App;
import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

@Component
public class Seeder implements CommandLineRunner {
  @Override
  public void run(String... args) {
    App.RAN.add("seeder");
  }
}
