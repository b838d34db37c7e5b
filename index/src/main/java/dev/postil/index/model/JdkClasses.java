package dev.postil.index.model;

import dev.postil.index.classfile.ClassReader;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.store.Segment;
import dev.postil.index.store.SegmentBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the classes of the JDK that Postil runs on, one at a time, for looking types up. */
public final class JdkClasses {
  /** A class of the JDK as a segment of its own, with the module that it is in. */
  record JdkClass(@Nullable Segment segment, String source) {}

  static final JdkClass MISSING = new JdkClass(null, "");

  private static final Map<String, ModuleReference> BY_PACKAGE = new HashMap<>();

  private static @Nullable ClassReader reader;

  private JdkClasses() {}

  /** The JVM takes such a package from its own modules, and never from the class path. */
  public static synchronized boolean hasPackage(String name) {
    return moduleOf(name) != null;
  }

  static synchronized JdkClass find(String name) {
    ModuleReference module =
        JdkPackages.mayInclude(name) ? moduleOf(Descriptors.packageOf(name)) : null;
    if (module == null) {
      return MISSING;
    }
    String source = "jrt:/" + module.descriptor().name();
    try (ModuleReader files = module.open();
        InputStream in = files.open(name.replace('.', '/') + ".class").orElse(null)) {
      if (in == null) {
        return MISSING;
      }
      byte[] bytes = in.readAllBytes();
      SegmentBuilder segment = new SegmentBuilder();
      reader = reader != null ? reader : new ClassReader(true, false, false);
      reader.open(bytes, bytes.length);
      reader.copyTo(segment);
      return new JdkClass(segment.build(0, false), source);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name + " from " + source, e);
    }
  }

  private static @Nullable ModuleReference moduleOf(String packageName) {
    // Listing all modules would slow a start, and nearly every class that is asked for is here.
    ModuleReference base =
        ModuleLayer.boot().configuration().findModule("java.base").orElseThrow().reference();
    if (base.descriptor().packages().contains(packageName)) {
      return base;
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
