package app;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

public class Shell implements Console {
  @Command Runnable quit;

  @Override
  public void help() {}

  @Command
  public void list() {}

  @Command
  void reset() {}

  public static List<String> commands() {
    return Stream.of(Shell.class.getMethods())
        .filter(each -> each.isAnnotationPresent(Command.class))
        .map(Method::getName)
        .toList();
  }

  public static void main(String[] args) {
    System.out.println(commands());
  }
}
