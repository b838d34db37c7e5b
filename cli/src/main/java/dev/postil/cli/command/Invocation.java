package dev.postil.cli.command;

import dev.postil.cli.arguments.Arguments;
import dev.postil.cli.terminal.ProgressBar;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One run of a command: its arguments, its terminal, and the scan that all commands begin with. */
public final class Invocation {
  private final Arguments arguments;
  private final Terminal terminal;
  private boolean incomplete;

  private Invocation(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  /**
   * Returns the exit status. An answer from damaged input may be wrong, so that status comes first.
   */
  public static int run(Command command, Arguments arguments, Terminal terminal)
      throws IOException {
    Invocation invocation = new Invocation(arguments, terminal);
    int status = command.run(invocation);
    return invocation.incomplete ? Command.INCOMPLETE : status;
  }

  Terminal terminal() {
    return terminal;
  }

  String operand() {
    return arguments.operands().get(0);
  }

  boolean has(String option) {
    return arguments.options().containsKey(option);
  }

  String value(String option, String otherwise) {
    return has(option) ? values(option).get(0) : otherwise;
  }

  List<String> values(String option) {
    return arguments.options().getOrDefault(option, List.of());
  }

  /** As {@link #values}, where one argument may hold several with commas between. */
  List<String> words(String option) {
    List<String> words = new ArrayList<>();
    for (String value : values(option)) {
      for (String word : value.split(",", -1)) {
        words.add(word.strip());
      }
    }
    return words;
  }

  AnnotationIndex scan() {
    return scan(AnnotationIndex.builder());
  }

  /** Scans the paths, reports the problems, and returns the view that was asked for. */
  AnnotationIndex scan(IndexBuilder builder) {
    for (String path : arguments.paths()) {
      builder.add(path);
    }
    for (String path : values("--classpath")) {
      builder.addForLookUp(path);
    }
    for (String name : words("--in")) {
      builder.inPackages(packageName(name));
    }
    if (has("--release")) {
      builder.release(release(value("--release", "")));
    }
    ProgressBar bar = terminal.progressBar();
    AnnotationIndex index = (bar == null ? builder : builder.onProgress(bar)).scan();
    if (bar != null) {
      bar.erase();
    }
    reportProblems(index);
    return has("--runtime") ? index.runtimeView() : index;
  }

  /** People also write {@code com.acme.*} and {@code com/acme}. */
  private static String packageName(String typed) {
    return typed.replace('/', '.').replaceFirst("[.*]+$", "");
  }

  private static int release(String text) {
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new Refusal("--release takes a release of Java such as 21, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }

  private void reportProblems(AnnotationIndex index) {
    Set<String> readable = new HashSet<>(index.sources());
    for (Problem problem : index.problems()) {
      terminal.note(problem.isError() ? problem.toString() : "note: " + problem);
      incomplete |= problem.isError();
      if (problem.isError() && problem.entry().isEmpty() && index.size() == 0) {
        readable.remove(problem.source());
      }
    }
    if (readable.isEmpty()) {
      throw new Refusal("no readable input");
    }
    if (!incomplete && index.reportsNothing()) {
      terminal.note(
          "note: there are no class files in these paths" + (has("--in") ? " and packages" : ""));
    }
  }
}
