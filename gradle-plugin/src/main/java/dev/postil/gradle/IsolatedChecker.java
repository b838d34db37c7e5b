package dev.postil.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.postil.report.ControlCharacters;
import dev.postil.report.plugin.BuildLog;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.gradle.api.GradleException;
import org.gradle.api.tasks.VerificationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs the checker in a class loader of its own, from jars inside the plugin's. On a build script's
 * class path, Gradle's Kotlin and other plugins' ASM or SnakeYAML would replace its own. Relocating
 * them would also rename the frameworks that the rules look for.
 */
final class IsolatedChecker {
  private static final String JARS = "/META-INF/postil-checker/";
  private static final String ENTRY = "dev.postil.report.plugin.GradleTasks";

  private static @Nullable BiFunction<byte[], List<Consumer<String>>, Optional<String>> checker;

  private IsolatedChecker() {}

  /** Throws if the build is to fail. The jars are kept under Gradle's user home. */
  static void run(byte[] request, BuildLog log, File userHome) {
    Optional<String> failure = checker(userHome).apply(request, log.levels());
    if (failure.isPresent()) {
      throw new VerificationException(ControlCharacters.escape(failure.get()));
    }
  }

  @SuppressWarnings("unchecked") // It is the type that GradleTasks implements.
  private static synchronized BiFunction<byte[], List<Consumer<String>>, Optional<String>> checker(
      File userHome) {
    try {
      if (checker == null) {
        List<URL> jars = new ArrayList<>();
        for (String name : new String(read("jars.txt"), UTF_8).strip().split(",", -1)) {
          jars.add(
              unpack(new File(name).getName(), userHome.toPath().resolve("caches/postil"))
                  .toUri()
                  .toURL());
        }
        ClassLoader loader =
            new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        checker =
            (BiFunction<byte[], List<Consumer<String>>, Optional<String>>)
                loader.loadClass(ENTRY).getConstructor().newInstance();
      }
      return checker;
    } catch (IOException | ReflectiveOperationException e) {
      throw new GradleException("Cannot start Postil's checker from " + userHome, e);
    }
  }

  /** The name has a hash of the content, so several builds and versions can share the folder. */
  private static Path unpack(String name, Path folder) throws IOException {
    byte[] jar = read(name);
    Path file = folder.resolve(UUID.nameUUIDFromBytes(jar) + "-" + name);
    if (!Files.exists(file)) {
      Path draft =
          Files.write(Files.createDirectories(folder).resolve(UUID.randomUUID() + ".tmp"), jar);
      Files.move(draft, file, ATOMIC_MOVE);
    }
    return file;
  }

  private static byte[] read(String name) throws IOException {
    try (InputStream in = IsolatedChecker.class.getResourceAsStream(JARS + name)) {
      if (in == null) {
        throw new IOException("The plugin's jar lacks " + name);
      }
      return in.readAllBytes();
    }
  }
}
