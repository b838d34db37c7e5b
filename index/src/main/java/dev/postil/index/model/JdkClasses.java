package dev.postil.index.model;

import dev.postil.index.classfile.ClassReader;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.store.Segment;
import dev.postil.index.store.SegmentBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Reads the classes of the JDK that Postil runs on, one at a time, for looking types up. It takes
 * no lock, since a thread that loads classes under one can deadlock with their loader.
 */
public final class JdkClasses {
  /** A class of the JDK as a segment of its own, with the module that it is in. */
  record JdkClass(@Nullable Segment segment, String source) {}

  static final JdkClass MISSING = new JdkClass(null, "");

  private static final Map<String, Set<String>> REQUIRED = new ConcurrentHashMap<>();

  /** The large buffers of the last read. A thread that finds none here makes its own. */
  private static final AtomicReference<@Nullable Buffers> SPARE = new AtomicReference<>();

  private static volatile @Nullable Map<String, ModuleReference> modulesByPackage;

  private record Buffers(ClassReader reader, SegmentBuilder segment) {}

  private JdkClasses() {}

  /** The JVM takes such a package from its own modules, and never from the class path. */
  public static boolean hasPackage(String name) {
    return moduleOf(name) != null;
  }

  /**
   * Whether the first class's module is the second's or requires it, at any distance. If not,
   * neither that class nor one above it can have the second as an annotation, so none need be read.
   */
  public static boolean dependsOn(String name, String other) {
    ModuleReference from = moduleOfClass(name);
    ModuleReference to = moduleOfClass(other);
    return from != null && to != null && requiredBy(from).contains(to.descriptor().name());
  }

  private static Set<String> requiredBy(ModuleReference module) {
    Set<String> required = REQUIRED.get(module.descriptor().name());
    if (required == null) {
      required = new HashSet<>(Set.of(module.descriptor().name()));

      for (ModuleDescriptor.Requires each : module.descriptor().requires()) {
        ModuleReference next = ModuleFinder.ofSystem().find(each.name()).orElse(null);
        required.addAll(next == null ? Set.of() : requiredBy(next));
      }
      REQUIRED.put(module.descriptor().name(), required);
    }
    return required;
  }

  private static @Nullable ModuleReference moduleOfClass(String name) {
    return JdkPackages.mayInclude(name) ? moduleOf(Descriptors.packageOf(name)) : null;
  }

  static JdkClass find(String name) {
    ModuleReference module = moduleOfClass(name);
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
      Buffers buffers = SPARE.getAndSet(null);
      if (buffers == null) {
        buffers = new Buffers(new ClassReader(true, false, false), new SegmentBuilder());
      }
      buffers.segment().clear();
      buffers.reader().open(bytes, bytes.length);
      buffers.reader().copyTo(buffers.segment());
      Segment segment = buffers.segment().build(0, false);
      SPARE.set(buffers);
      return new JdkClass(segment, source);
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
    Map<String, ModuleReference> known = modulesByPackage;
    if (known == null) {
      known = new HashMap<>();
      for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
        for (String each : module.descriptor().packages()) {
          known.put(each, module);
        }
      }
      modulesByPackage = known;
    }
    return known.get(packageName);
  }
}
