package app;

import java.util.stream.Stream;

public class Shell {
  public static boolean run(Accounts accounts) {
    accounts.open();
    return Stream.of(Accounts.class.getDeclaredMethods())
        .anyMatch(each -> each.isAnnotationPresent(Command.class));
  }
}
