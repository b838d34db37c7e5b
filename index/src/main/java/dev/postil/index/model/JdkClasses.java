package dev.postil.index.model;

import dev.postil.index.classfile.ClassReader;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.Segment;
import dev.postil.index.store.SegmentBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the classes of the JDK that Postil runs on, one at a time, for looking types up. */
final class JdkClasses {
  record Found(Segment segment, String source) {}

  private static final Map<String, ModuleReference> BY_PACKAGE = new HashMap<>();
  private static final Optional<ModuleReference> BASE = ModuleFinder.ofSystem().find("java.base");
  private static final ClassReader READER = new ClassReader(true);

  private static final List<String> PREFIXES =
      List.of(
          "java.",
          "javax.",
          "jdk.",
          "sun.",
          "com.sun.",
          "org.w3c.",
          "org.xml.",
          "org.ietf.",
          "org.jcp.",
          "netscape.");

  private JdkClasses() {}

  /** A quick test that spares most names the listing of the JDK's packages. */
  static boolean mayHave(String name) {
    for (String prefix : PREFIXES) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  static synchronized @Nullable Found find(String name) {
    ModuleReference module = moduleOf(Descriptors.packageOf(name));
    if (module == null) {
      return null;
    }
    String source = "jrt:/" + module.descriptor().name();
    try (ModuleReader files = module.open();
        InputStream in = files.open(name.replace('.', '/') + ".class").orElse(null)) {
      if (in == null) {
        return null;
      }
      byte[] bytes = in.readAllBytes();
      SegmentBuilder segment = new SegmentBuilder();
      READER.open(bytes, bytes.length);
      READER.copyTo(segment);
      return new Found(segment.build(0), source);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name + " from " + source, e);
    }
  }

  private static @Nullable ModuleReference moduleOf(String packageName) {
    if (BASE.isPresent() && BASE.get().descriptor().packages().contains(packageName)) {
      return BASE.get();
    }
    if (BY_PACKAGE.isEmpty()) {
      for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
        for (String each : module.descriptor().packages()) {
          BY_PACKAGE.put(each, module);
        }
      }
    }
    return BY_PACKAGE.get(packageName);
  }
}
