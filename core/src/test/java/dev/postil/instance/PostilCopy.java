package dev.postil.instance;

import dev.postil.Annotations;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import org.objectweb.asm.ClassWriter;

/** Calls the Postil that some loader holds. */
record PostilCopy(ClassLoader loader) {
  static final Path CLASSES = locationOf(Annotations.class);
  static final Path ASM = locationOf(ClassWriter.class);

  /** The Postil that the tests themselves use. */
  static PostilCopy onClassPath() {
    return new PostilCopy(Annotations.class.getClassLoader());
  }

  /** A new copy. The parent must not see Postil. */
  static PostilCopy below(ClassLoader parent) throws IOException {
    return new PostilCopy(Sources.loader(parent, CLASSES, ASM));
  }

  static PostilCopy asNamedModule() {
    return new PostilCopy(Sources.module("dev.postil", CLASSES, ASM));
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  Annotation of(Class<?> type, Map<?, ?> values) throws Exception {
    return (Annotation) call("Annotations", "of", types(Class.class, Map.class), type, values);
  }

  Map<?, ?> values(Object annotation) throws Exception {
    return (Map<?, ?>) call("Annotations", "values", types(Annotation.class), annotation);
  }

  void open(Collection<?> members) throws Exception {
    call("Access", "open", types(Collection.class), members);
  }

  private static Class<?>[] types(Class<?>... types) {
    return types;
  }

  private Object call(String owner, String method, Class<?>[] types, Object... arguments)
      throws Exception {
    try {
      return loader
          .loadClass("dev.postil." + owner)
          .getMethod(method, types)
          .invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
