package dev.postil.index.textfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Picks the paths out of arguments that may have been written for the {@code java} launcher. */
public final class LauncherOptions {
  private static final Set<String> CLASS_PATH = Set.of("-cp", "-classpath", "--class-path", "-jar");
  private static final Set<String> MODULE_PATH = Set.of("-p", "--module-path");
  private static final Set<String> MAIN_MODULE = Set.of("-m", "--module");
  private static final Set<String> OTHERS_WITH_A_VALUE =
      Set.of(
          "--add-exports",
          "--add-modules",
          "--add-opens",
          "--add-reads",
          "--enable-native-access",
          "--limit-modules",
          "--patch-module",
          "--source",
          "--upgrade-module-path");

  /** The capital letter tells {@code com.acme.Main} from a jar that is missing. */
  private static final Pattern CLASS_NAME = Pattern.compile("(?:[\\w$.]*\\.)?(?!JAR$)[A-Z][\\w$]*");

  private final List<String> paths = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();

  /** Where in {@link #paths} the last class path and the last module path stand. */
  private final Map<Set<String>, Integer> positions = new HashMap<>();

  private LauncherOptions() {}

  /** Reads up to the main class, module or jar; what follows belongs to the program. */
  public static LauncherOptions of(List<String> arguments, Predicate<String> exists) {
    LauncherOptions options = new LauncherOptions();
    Iterator<String> rest = arguments.iterator();
    boolean sawOption = false;
    boolean sawMain = false;
    while (rest.hasNext() && !sawMain) {
      String argument = rest.next();
      if (argument.startsWith("-") && !exists.test(argument)) {
        sawOption = true;
        sawMain = options.readOption(argument, rest);
      } else if (sawOption && CLASS_NAME.matcher(argument).matches() && !exists.test(argument)) {
        sawMain = true;
        options.ignored.add("the main class " + argument);
      } else {
        options.paths.add(argument);
      }
    }
    if (rest.hasNext()) {
      options.ignored.add("the program's arguments");
    }
    options.paths.removeIf(String::isEmpty);
    return options;
  }

  public List<String> paths() {
    return paths;
  }

  /** What was not read as a path. Values of options are left out, as they may be secret. */
  public List<String> ignored() {
    return ignored;
  }

  /** Returns the value of {@code --option=value}, and any other argument as it is. */
  static String withoutOptionName(String argument) {
    return argument.startsWith("--") ? argument.substring(argument.indexOf('=') + 1) : argument;
  }

  /** Returns whether the option names the program, and so is the launcher's last. */
  private boolean readOption(String argument, Iterator<String> rest) {
    String name = argument.split("=", 2)[0];
    boolean isPath = CLASS_PATH.contains(name) || MODULE_PATH.contains(name);
    boolean hasValue = isPath || MAIN_MODULE.contains(name) || OTHERS_WITH_A_VALUE.contains(name);
    boolean valueFollows = hasValue && name.equals(argument);
    if (!isPath || (valueFollows && !rest.hasNext())) {
      ignored.add(name);
    }
    String value = valueFollows ? (rest.hasNext() ? rest.next() : "") : withoutOptionName(argument);
    if (isPath) {
      setPath(CLASS_PATH.contains(name) ? CLASS_PATH : MODULE_PATH, name, value);
    }
    return name.equals("-jar") || MAIN_MODULE.contains(name);
  }

  /** As in the launcher, a later class path or module path replaces an earlier one. */
  private void setPath(Set<String> kind, String option, String value) {
    Integer earlier = positions.put(kind, paths.size());
    if (earlier != null) {
      ignored.add(paths.set(earlier, "") + " (replaced by a later " + option + ")");
    }
    paths.add(value);
  }
}
