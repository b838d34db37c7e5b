package app;

import org.junit.runner.JUnitCore;
import org.junit.runner.Request;

class Runs {
  static void run(Class<?> test) {
    new JUnitCore().run(Request.aClass(test));
  }
}
