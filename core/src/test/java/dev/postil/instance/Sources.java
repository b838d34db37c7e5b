package dev.postil.instance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles fixtures that need a loader or a module of their own, and loads them. */
final class Sources {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, null);

  private Sources() {}

  /** Compiles texts, keyed by file name without {@code .java}, against the folder and into it. */
  static synchronized Path compile(Path folder, Map<String, String> texts) {
    List<JavaFileObject> files = new ArrayList<>();
    texts.forEach((name, text) -> files.add(file(name, text)));
    StringWriter errors = new StringWriter();
    List<String> options = List.of("-proc:none", "-d", folder.toString(), "-cp", folder.toString());
    boolean compiled = JAVAC.getTask(errors, FILES, null, options, null, files).call();
    assertThat(compiled).as("%s", errors).isTrue();
    return folder;
  }

  /** Loads the classes in an unnamed module. */
  static URLClassLoader loader(ClassLoader parent, Path... paths) throws IOException {
    URL[] urls = new URL[paths.length];
    for (int i = 0; i < paths.length; i++) {
      urls[i] = paths[i].toUri().toURL();
    }
    return new URLClassLoader(urls, parent);
  }

  /** Loads a named module, and those that it requires, in a new layer. */
  static ClassLoader module(String name, Path... modulePath) {
    ModuleLayer boot = ModuleLayer.boot();
    ModuleFinder finder = ModuleFinder.of(modulePath);
    List<String> all = finder.findAll().stream().map(each -> each.descriptor().name()).toList();
    Configuration modules = boot.configuration().resolve(finder, ModuleFinder.of(), all);
    return boot.defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader())
        .findLoader(name);
  }

  private static JavaFileObject file(String name, String text) {
    return new SimpleJavaFileObject(
        URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }
}
