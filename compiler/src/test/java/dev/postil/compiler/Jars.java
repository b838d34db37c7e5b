package dev.postil.compiler;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.JavaFile;
import dev.postil.TypeRef;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.objectweb.asm.ClassWriter;

/** Where the libraries are that tests hand to compilers. */
final class Jars {
  static final Path CORE = of(TypeRef.class);
  static final Path ASM = of(ClassWriter.class);
  static final Path KOTLIN = of(kotlin.Unit.class);
  static final List<Path> PROCESSOR =
      List.of(of(PostilPlugin.class), CORE, ASM, of(JavaFile.class));

  private Jars() {}

  static Path of(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  static URL[] urls(List<Path> paths) {
    URL[] urls = new URL[paths.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = paths.get(i).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new IllegalStateException(e);
      }
    }
    return urls;
  }
}
