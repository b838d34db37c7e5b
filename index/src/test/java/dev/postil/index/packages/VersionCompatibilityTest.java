package dev.postil.index.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.PackageInfo;
import dev.postil.index.testing.Jars;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class VersionCompatibilityTest {
  private static final List<String> NUMBERS =
      List.of("0", "1", "2", "10", "00", "01", "2147483647");
  private static final List<String> ODDITIES =
      List.of("", "-1", "-0", "+1", "2147483648", "x", "1-rc", " 1", "١");

  private final Random random = new Random(6);

  @Test
  void anyTwoVersionsCompareAsInTheJdk(@TempDir Path folder) throws Exception {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    StringBuilder manifest = new StringBuilder("Manifest-Version: 1.0\n");
    for (int i = 0; i < 200; i++) {
      manifest.append("\nName: p%d/\nSpecification-Version: %s\n".formatted(i, version()));
      ClassWriter type = new ClassWriter(0);
      type.visit(Opcodes.V17, 0, "p" + i + "/A", null, "java/lang/Object", null);
      entries.put("p" + i + "/A.class", type.toByteArray());
    }
    entries.put("META-INF/MANIFEST.MF", manifest.toString().getBytes(StandardCharsets.UTF_8));
    List<Path> path = List.of(Files.write(folder.resolve("versions.jar"), Jars.zip(entries)));

    Set<String> outcomes = new HashSet<>();
    try (URLClassLoader loader = Jars.loader(path)) {
      for (PackageInfo<?> info : AnnotationIndex.scan(path).packages()) {
        Package known = loader.loadClass(info.name() + ".A").getPackage();
        for (int i = 0; i < 50; i++) {
          String desired = version();
          String expected = PackageFacts.outcome(() -> known.isCompatibleWith(desired));
          assertThat(PackageFacts.outcome(() -> info.isCompatibleWith(desired)))
              .as("%s against '%s'", known, desired)
              .isEqualTo(expected);
          outcomes.add(expected);
        }
      }
    }
    assertThat(outcomes).containsOnly("true", "false", "refused");
  }

  private String version() {
    return Stream.generate(() -> random.nextInt(15) == 0 ? ODDITIES : NUMBERS)
        .limit(1 + random.nextInt(4))
        .map(parts -> parts.get(random.nextInt(parts.size())))
        .collect(Collectors.joining("."));
  }
}
