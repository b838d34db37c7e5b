package dev.postil.integration.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.integration.Dependencies;
import dev.postil.integration.Framework;
import dev.postil.integration.Processes;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Kotlin's compiler, loaded once in this JVM, apart from the tests' class path. */
final class Kotlinc {
  private static final String VERSION = System.getProperty("kotlin.version");
  private static final ClassLoader LOADER =
      Framework.loaderOf(
          Dependencies.of("org.jetbrains.kotlin:kotlin-compiler:" + VERSION).resolve(),
          ClassLoader.getPlatformClassLoader());

  private Kotlinc() {}

  /** It sets system properties, so call it {@linkplain Framework#between between} programs. */
  static void compile(Path src, List<String> flags, List<Path> classPath, Path out)
      throws ReflectiveOperationException {
    List<String> arguments = new ArrayList<>(List.of("-no-stdlib", "-no-reflect", "-nowarn"));
    if (flags.stream().anyMatch(flag -> flag.contains("allopen"))) {
      Dependencies plugin = Dependencies.of("org.jetbrains.kotlin:kotlin-maven-allopen:" + VERSION);
      arguments.add("-Xplugin=" + plugin.resolve().get(0));
    }
    arguments.addAll(List.of("-jvm-target", "17", "-cp", Processes.join(classPath)));
    arguments.addAll(flags);
    arguments.addAll(List.of("-d", out.toString(), src.toString()));

    Class<?> compiler = LOADER.loadClass("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Enum<?> status =
        (Enum<?>)
            compiler
                .getMethod("exec", PrintStream.class, String[].class)
                .invoke(
                    compiler.getConstructor().newInstance(),
                    new PrintStream(log, true, UTF_8),
                    arguments.toArray(String[]::new));
    if (!status.name().equals("OK")) {
      throw new AssertionError(log.toString(UTF_8));
    }
  }
}
