package dev.postil.index.textfile;

import dev.postil.index.error.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Reads an argument file as the {@code java} launcher does. People also write plain lists of paths,
 * whose spaces and backslashes the launcher would misread, so a line is taken literally where that
 * names files that exist.
 */
public final class ArgumentFile {
  /** Spaces, a byte-order mark from joining files, and the end-of-file mark of DOS. */
  private static final Pattern PADDING =
      Pattern.compile("^[\\h\\uFEFF]+|(?<![\\h\\x1A])[\\h\\x1A]+$");

  private static final Pattern SPECIAL_CHARACTER = Pattern.compile("[\\s\"'#]");
  private static final Pattern UNESCAPED_DRIVE = Pattern.compile("[A-Za-z]:\\\\[^\\\\]");

  private final Function<String, List<String>> splitClassPath;
  private final Predicate<String> exists;

  /**
   * @param splitClassPath gives the entries of a class path string
   * @param exists tells whether one path names something that can be read
   */
  public ArgumentFile(Function<String, List<String>> splitClassPath, Predicate<String> exists) {
    this.splitClassPath = splitClassPath;
    this.exists = exists;
  }

  /**
   * Returns the arguments in a file.
   *
   * @throws BadInputException if it is no text
   */
  public List<String> parse(byte[] saved) {
    String text = TextEncoding.decode(TextEncoding.toUtf8(saved));
    if (text.indexOf(0) >= 0) {
      throw BadInputException.damaged("is not a text file of paths");
    }
    List<String> arguments = new ArrayList<>();
    ArgumentTokenizer launcher = new ArgumentTokenizer(text, false);
    while (launcher.hasNextLine()) {
      String line = PADDING.matcher(launcher.peekLine()).replaceAll("");
      if (line.isEmpty() || line.startsWith("#")) {
        launcher.skipLine();
      } else if (!line.startsWith("-") && isOneArgument(line)) {
        launcher.skipLine();
        arguments.add(line);
      } else {
        arguments.addAll(betterReading(launcher.nextLine(), line));
      }
    }
    return arguments;
  }

  /** Entries of a class path may be missing, so only those with a special character must exist. */
  private boolean isOneArgument(String line) {
    return exists.test(line)
        || splitClassPath.apply(line).stream()
            .filter(SPECIAL_CHARACTER.asPredicate())
            .allMatch(exists);
  }

  private List<String> betterReading(List<String> asLauncher, String line) {
    List<String> literal = new ArgumentTokenizer(line, true).nextLine();
    if (literal.equals(asLauncher)) {
      return asLauncher;
    }
    long found = countExisting(asLauncher);
    // A Windows path that is missing should be reported as it was written.
    boolean windowsPath =
        found == 0 && !line.endsWith("\\") && UNESCAPED_DRIVE.matcher(line).find();
    return windowsPath || countExisting(literal) > found ? literal : asLauncher;
  }

  private long countExisting(List<String> arguments) {
    return arguments.stream()
        .map(LauncherOptions::withoutOptionName)
        .flatMap(argument -> splitClassPath.apply(argument).stream())
        .filter(exists)
        .count();
  }
}
