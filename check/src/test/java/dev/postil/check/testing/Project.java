package dev.postil.check.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.advice.ModelledSetup;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.ScannedFiles;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.access.IndexAccess;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A small application in the folder {@code app}, with libraries in the others. In its sources,
 * {@code @Kept} is short for run-time retention.
 */
public final class Project {
  private static final ToolProvider JAVAC = ToolProvider.findFirst("javac").orElseThrow();
  private static final Pattern PUBLIC_TYPE =
      Pattern.compile("(?m)^(?:@.* )?public (?:\\w+ )*?(?:class|@?interface|enum|record) (\\w+)");

  private final Path root;
  private final Set<Path> folders = new LinkedHashSet<>();
  private int sources;

  public Project(Path root) {
    this.root = root;
  }

  /** Compiles sources into a folder, against the others. Each starts with its package's name. */
  public Project compile(String folder, List<String> options, String... texts) throws IOException {
    Path out = folder(folder);
    List<String> arguments = new ArrayList<>(options);
    String classPath =
        folders.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    arguments.addAll(List.of("-g", "-proc:none", "-cp", classPath, "-d", out.toString()));
    for (String text : texts) {
      String[] parts = text.split(";\\s*", 2);
      Matcher named = PUBLIC_TYPE.matcher(parts[1]);
      Path file =
          root.resolve("src" + sources++)
              .resolve((named.find() ? named.group(1) : "Source") + ".java");
      Files.createDirectories(file.getParent());
      String source =
          "package %s; import java.lang.annotation.*; import java.util.*; %s"
              .formatted(parts[0], parts[1]);
      Files.writeString(file, source.replace("@Kept", "@Retention(RetentionPolicy.RUNTIME)"));
      arguments.add(file.toString());
    }
    StringWriter log = new StringWriter();
    PrintWriter writer = new PrintWriter(log);
    assertThat(JAVAC.run(writer, writer, arguments.toArray(String[]::new))).as("%s", log).isZero();
    return this;
  }

  public Project compile(String folder, String... texts) throws IOException {
    return compile(folder, List.of(), texts);
  }

  /** Writes a file whose path starts with its folder. */
  public Project write(String path, String text) throws IOException {
    return write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  public Project write(String path, byte[] bytes) throws IOException {
    folder(path.substring(0, path.indexOf('/')));
    Files.createDirectories(root.resolve(path).getParent());
    Files.write(root.resolve(path), bytes);
    return this;
  }

  /** Packs a folder into a jar or war beside it. */
  public Path pack(String folder, String name) throws IOException {
    Path from = root.resolve(folder);
    try (OutputStream out = Files.newOutputStream(root.resolve(name));
        ZipOutputStream zip = new ZipOutputStream(out);
        Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        zip.putNextEntry(new ZipEntry(from.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, zip);
      }
    }
    return root.resolve(name);
  }

  private Path folder(String name) throws IOException {
    folders.add(root.resolve(name));
    return Files.createDirectories(root.resolve(name));
  }

  /** The application first, and then each library as a jar. */
  public IndexBuilder paths() throws IOException {
    IndexBuilder builder = AnnotationIndex.builder().add(folder("app"));
    for (Path each : folders) {
      String name = root.relativize(each).toString();
      if (!name.equals("app")) {
        builder.addForLookUp(pack(name, name + ".jar"));
      }
    }
    return builder;
  }

  public Application application() throws IOException {
    return application(paths());
  }

  public static Application application(IndexBuilder paths) {
    ScannedFiles files = new ScannedFiles();
    AnnotationIndex index = IndexAccess.get().scan(paths, files);
    return new Application(
        new ClassPath(IndexAccess.get().resolver(index).view(true), files), ModelledSetup::of);
  }

  public static MemberNode member(ClassNode type, String name) {
    return type.members().stream()
        .filter(each -> each.name().equals(name) && !each.isBridge())
        .findFirst()
        .orElseThrow();
  }
}
