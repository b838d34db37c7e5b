package dev.postil.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler. It keeps jars open, since listing them takes longer than compiling. */
public final class Javac {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, UTF_8);

  private Javac() {}

  /** Compiles for Java 17, unless the options name another release. */
  public static synchronized void compile(
      List<Path> sources, List<String> options, List<Path> classPath, Path out) throws IOException {
    FILES.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    FILES.setLocationFromPaths(
        StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(out)));
    List<String> all = new ArrayList<>(options);
    if (!options.contains("--release") && !options.contains("-target")) {
      all.addAll(List.of("-source", "17", "-target", "17"));
    }
    StringWriter log = new StringWriter();
    if (!JAVAC
        .getTask(log, FILES, null, all, null, FILES.getJavaFileObjectsFromPaths(sources))
        .call()) {
      throw new AssertionError(log.toString());
    }
  }
}
