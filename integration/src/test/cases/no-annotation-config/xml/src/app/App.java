package app;

import java.util.HashSet;
import java.util.Set;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class App {
  public static final Set<String> RAN = new HashSet<>();

  public static void main(String[] args) {
    new ClassPathXmlApplicationContext("plain.xml").close();
    other();
  }

  static void other() {
    new ClassPathXmlApplicationContext("configured.xml").close();
  }
}
