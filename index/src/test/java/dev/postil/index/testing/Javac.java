package dev.postil.index.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles small fixtures. Each source's file name is taken from its first declaration. */
public final class Javac {
  private static final Pattern DECLARATION =
      Pattern.compile("(?<![.\\w])(class|interface|enum|record|module)\\s+([\\p{L}\\w$]+)");

  private Javac() {}

  /**
   * Compiles into {@code out}, which is also on the class path, so later calls can replace classes.
   */
  public static Path compile(Path out, String... sources) {
    return compile(out, List.of(), List.of(), sources);
  }

  /** The tests' own class path comes last. */
  public static Path compile(
      Path out, List<Path> classPath, List<String> options, String... sources) {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", out.toString()));
    String path =
        Stream.concat(Stream.of(out), classPath.stream())
            .map(each -> each + File.pathSeparator)
            .collect(joining());
    arguments.addAll(List.of("-cp", path + System.getProperty("java.class.path")));
    arguments.addAll(options);
    StringWriter log = new StringWriter();
    List<JavaFileObject> files = Stream.of(sources).map(Javac::file).toList();
    try (StandardJavaFileManager manager =
        ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, UTF_8)) {
      Files.createDirectories(out);
      if (!ToolProvider.getSystemJavaCompiler()
          .getTask(log, manager, null, arguments, null, files)
          .call()) {
        throw new AssertionError(log.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out;
  }

  /** The name that a source's file must have, without {@code .java}. */
  public static String fileName(String source) {
    Matcher first = DECLARATION.matcher(source);
    return !first.find()
        ? "package-info"
        : first.group(1).equals("module") ? "module-info" : first.group(2);
  }

  private static JavaFileObject file(String source) {
    URI name =
        URI.create(
            "string:///"
                + Integer.toHexString(source.hashCode())
                + "/"
                + fileName(source)
                + ".java");
    return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }
    };
  }
}
