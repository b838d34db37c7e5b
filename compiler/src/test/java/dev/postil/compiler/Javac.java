package dev.postil.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs the JDK's javac in this JVM, with every lint but that for unclaimed annotations. */
final class Javac {
  // javac opens its packages to a loader for good, so each way to run has a loader of its own.
  private static final ClassLoader WITH_ACCESS = processorPath(Jars.PROCESSOR);
  private static final ClassLoader WITHOUT_ACCESS = processorPath(Jars.PROCESSOR);

  private final ClassLoader processorPath;
  private final List<String> options = new ArrayList<>(List.of("-Xlint:all,-processing,-options"));
  private final List<Path> classPath = new ArrayList<>(List.of(Jars.CORE));
  private final List<Processor> processors = new ArrayList<>();
  private final List<String> classesToProcess = new ArrayList<>();

  private Javac(ClassLoader processorPath) {
    this.processorPath = processorPath;
  }

  static Javac withPostil() {
    return new Javac(WITH_ACCESS).options("-XDaccessInternalAPI");
  }

  static Javac withPostilButNoFlag() {
    return new Javac(WITHOUT_ACCESS);
  }

  static Javac plain() {
    return new Javac(processorPath(List.of()));
  }

  /** Not the loader of the tests. It stays open, though javac closes it after each run. */
  private static ClassLoader processorPath(List<Path> jars) {
    return new URLClassLoader(Jars.urls(jars), ClassLoader.getPlatformClassLoader()) {
      @Override
      public void close() {}
    };
  }

  Javac options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Javac classPath(Path... more) {
    classPath.addAll(List.of(more));
    return this;
  }

  /** Shows these compiled classes to processors too. */
  Javac processing(String... classNames) {
    classesToProcess.addAll(List.of(classNames));
    return this;
  }

  /** Runs {@code processor} before Postil's. */
  Javac beside(Processor processor) {
    processors.addAll(List.of(processor, new PostilProcessor()));
    return this;
  }

  /** Compiles {@link Sources} in a new folder under {@code temp}. */
  Compilation compile(Path temp, String sources) throws IOException {
    Path folder = Files.createTempDirectory(temp, "javac");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    return compileTo(classes, Sources.write(sources, folder.resolve("src")));
  }

  /** Compiles {@code files} into a folder that may hold classes already. */
  Compilation compileTo(Path classes, List<Path> files) throws IOException {
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(List.of("-d", classes.toString(), "-cp", Jars.join(classPath)));
    // Since JDK 23 processors run only on request. What is loaded is up to the file manager.
    arguments.addAll(List.of("-processorpath", classes.toString()));

    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> diagnostics = new ArrayList<>();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager standard =
        javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              output,
              withProcessorPath(standard),
              diagnostic -> diagnostics.add(render(diagnostic)),
              arguments,
              classesToProcess,
              standard.getJavaFileObjectsFromPaths(files));
      if (!processors.isEmpty()) {
        task.setProcessors(processors);
      }
      task.call();
    }
    assertThat(output.toString()).as("where javac prints a crash").isEmpty();
    return new Compilation(classes, diagnostics);
  }

  private JavaFileManager withProcessorPath(StandardJavaFileManager standard) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public ClassLoader getClassLoader(Location location) {
        return processorPath;
      }
    };
  }

  private static String render(Diagnostic<? extends JavaFileObject> diagnostic) {
    String kind = diagnostic.getKind() == Diagnostic.Kind.ERROR ? "error" : "warning";
    // javac's own wording changes from one JDK to the next, and its keys do not.
    boolean postils = diagnostic.getCode().endsWith(".proc.messager");
    String message =
        kind + ": " + (postils ? diagnostic.getMessage(Locale.ROOT) : diagnostic.getCode());
    return diagnostic.getSource() == null
        ? message
        : "%s:%s:%s: %s"
            .formatted(
                Path.of(diagnostic.getSource().getName()).getFileName(),
                diagnostic.getLineNumber(),
                diagnostic.getColumnNumber(),
                message);
  }
}
