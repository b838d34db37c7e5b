package dev.postil.instance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jar has its own copy of ASM, so a host's does not matter. */
class PackagedJarIT {
  private static final Path JAR = PostilCopy.CLASSES;

  @Test
  void noClassNamesTheHostsAsm() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.getEntry("META-INF/licenses/asm.txt")).isNotNull();
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String content = new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1);
        assertThat(entry.getName().endsWith(".class") && content.contains("org/objectweb/"))
            .as(entry.getName())
            .isFalse();
      }
    }
  }

  @Test
  void itGeneratesClassesAloneOnAClassPathOrAModulePath() throws Exception {
    for (ClassLoader loader :
        List.of(
            Sources.loader(ClassLoader.getPlatformClassLoader(), JAR),
            Sources.module("dev.postil", JAR))) {
      Object made = new PostilCopy(loader).of(Deprecated.class, Map.of("since", "1"));

      assertThat(((Deprecated) made).since()).isEqualTo("1");
      assertThat(Proxy.isProxyClass(made.getClass())).isFalse();
    }
  }
}
