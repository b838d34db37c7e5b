package dev.postil.index.classpath;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.archive.FolderArchive;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ModifiedUtf8;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Quarkus fast-jar: {@code quarkus-run.jar} starts a class loader over the jars that {@code
 * quarkus-application.dat} lists.
 */
public final class QuarkusApplication {
  /** Holds the classes that the build rewrote, which are loaded in place of their originals. */
  public static final String TRANSFORMED = "quarkus/transformed-bytecode.jar";

  /** The jars that start the application. The JVM's own loader has them, so they come first. */
  public static final String BOOT_LIBRARIES = "lib/boot/";

  static final String JAR_LIST = "quarkus/quarkus-application.dat";
  static final String MAIN_CLASS = "io.quarkus.bootstrap.runner.QuarkusEntryPoint";

  /** Where the jars are, in the loader's order. It serves if the list names none. */
  private static final List<String> USUAL_ORDER =
      List.of(TRANSFORMED, "quarkus/generated-bytecode.jar", "app/", "lib/main/");

  private final ApplicationJarMatcher modules = ApplicationJarMatcher.stillUnknown();

  /** The inputs of the application in this folder, after those of its runner. */
  static List<InputPath> inputs(Path folder, List<Problem> problems) {
    QuarkusApplication application = new QuarkusApplication();
    List<InputPath> inputs = new ArrayList<>();
    Path list = folder.resolve(JAR_LIST);
    try {
      List<String> jars = listedIn(Files.readAllBytes(list), folder, List.of());
      if (jars.isEmpty()) {
        List<String> files = new ArrayList<>();
        for (ArchiveEntry entry :
            FolderArchive.open(folder, folder.toString(), problems).entries()) {
          files.add(entry.name());
        }
        jars = under(USUAL_ORDER, files);
      }
      for (String jar : jars) {
        Path file = folder.resolve(jar).normalize();
        inputs.add(
            InputPath.of(file, InputPath.Origin.LIBRARY).withOwn(application.ownRuleFor(jar)));
      }
    } catch (IOException | InvalidPathException e) {
      problems.add(
          Problems.unreadable(
              list.toString(),
              Problems.reason(e)
                  + ". It lists the jars of this Quarkus application; scan the whole quarkus-app folder"));
    }
    return inputs;
  }

  /** The runner's jars and then the application's, among the files of its folder. */
  static List<String> jars(byte[] list, List<String> files) {
    List<String> jars = under(List.of("quarkus-run.jar", BOOT_LIBRARIES), files);
    List<String> listed = listedIn(list, null, files);
    jars.addAll(listed.isEmpty() ? under(USUAL_ORDER, files) : listed);
    return jars;
  }

  private static List<String> under(List<String> prefixes, List<String> files) {
    List<String> jars = new ArrayList<>();
    for (String prefix : prefixes) {
      for (String file : files) {
        if (file.startsWith(prefix) && file.endsWith(".jar")) {
          jars.add(file);
        }
      }
    }
    return jars;
  }

  /**
   * The list's format changes with Quarkus, but each path in it is written as {@link
   * java.io.DataOutput#writeUTF} writes it, and in the loader's order. A jar outside the usual
   * folders must be in {@code folder} or among {@code files}, since packages and resources are
   * listed too.
   */
  private static List<String> listedIn(byte[] list, @Nullable Path folder, List<String> files) {
    Set<String> jars = new LinkedHashSet<>();
    String bytes = new String(list, ISO_8859_1);
    for (int dot = bytes.indexOf(".jar"); dot >= 0; dot = bytes.indexOf(".jar", dot + 1)) {
      int end = dot + ".jar".length();
      for (int start = dot; start >= 2 && list[start - 1] != 0; start--) {
        if (((list[start - 2] & 0xFF) << 8 | (list[start - 1] & 0xFF)) == end - start) {
          String path = ModifiedUtf8.decode(list, start, end - start).replace('\\', '/');
          if (path.startsWith("../")
              || path.startsWith("lib/")
              || path.startsWith("app/")
              || path.startsWith("quarkus/")
              || files.contains(path)
              || (folder != null && new File(folder.toString(), path).isFile())) {
            jars.add(path);
          }
          break;
        }
      }
    }
    return new ArrayList<>(jars);
  }

  /**
   * The jars in {@code app} are the application's own, and so are those that were built with them.
   */
  ApplicationJarMatcher ownRuleFor(String jar) {
    return jar.startsWith("app/") ? modules.application() : modules;
  }
}
