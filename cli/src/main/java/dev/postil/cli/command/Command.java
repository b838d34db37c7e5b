package dev.postil.cli.command;

import java.io.IOException;
import java.util.List;

/** One command. Options are declared in code, since reading annotations would slow every start. */
public interface Command {
  /** Exit status: done. */
  int DONE = 0;

  /** Exit status: nothing was found, or a check failed. */
  int NEGATIVE = 1;

  /** Exit status: wrong usage, or no readable input. */
  int REFUSED = 2;

  /** Exit status: some input was damaged or over a limit, and the rest was reported. */
  int INCOMPLETE = 3;

  /** In the order of the help. */
  List<String> NAMES = List.of("find", "show", "list", "dump", "packages", "check", "index");

  static Command named(String name) {
    return switch (name) {
      case "find" -> new Find();
      case "show" -> new Show();
      case "list" -> new ListTypes();
      case "dump" -> new Dump();
      case "packages" -> new ListPackages();
      case "check" -> new Check();
      case "index" -> new SaveIndex();
      default -> throw new IllegalArgumentException(name);
    };
  }

  void declare(Syntax syntax);

  /** Returns {@link #DONE} or {@link #NEGATIVE}. */
  int run(Invocation invocation) throws IOException;
}
