package dev.postil.compiler.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import java.io.IOException;
import java.util.List;
import javax.lang.model.element.ModuleElement;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject.Kind;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** A compilation's options and paths, which the public API shows only after classes are entered. */
final class JavacSettings {
  private final Context context;

  JavacSettings(JavacTask task) {
    context = ((BasicJavacTask) task).getContext();
  }

  @Nullable String sourceLevel() {
    return Options.instance(context).get("--source");
  }

  boolean isInClassOutput(String binaryName) {
    return holds(StandardLocation.CLASS_OUTPUT, binaryName, Kind.CLASS);
  }

  boolean isOnPath(String className) {
    return holds(StandardLocation.CLASS_PATH, className, Kind.CLASS)
        || holds(StandardLocation.SOURCE_PATH, className, Kind.SOURCE);
  }

  /** Null if javac has read {@code unit} on demand and is about to enter it. */
  @Nullable ModuleElement moduleOf(CompilationUnitTree unit) {
    return ((JCCompilationUnit) unit).modle;
  }

  /** The module whose sources hold {@code unit}; null if no path of modules does. */
  @Nullable String moduleNameOf(CompilationUnitTree unit) {
    JavaFileManager files = context.get(JavaFileManager.class);
    try {
      for (StandardLocation path :
          List.of(StandardLocation.PATCH_MODULE_PATH, StandardLocation.MODULE_SOURCE_PATH)) {
        JavaFileManager.Location module =
            files.hasLocation(path) ? files.getLocationForModule(path, unit.getSourceFile()) : null;
        if (module != null) {
          return files.inferModuleName(module);
        }
      }
      return null;
    } catch (IOException unreadable) {
      return null; // javac reads the same location next, and reports the failure.
    }
  }

  private boolean holds(StandardLocation location, String className, Kind kind) {
    JavaFileManager files = context.get(JavaFileManager.class);
    try {
      return files.hasLocation(location)
          && files.getJavaFileForInput(location, className, kind) != null;
    } catch (IOException unreadable) {
      return false; // javac reports the entry when it reads the path itself.
    }
  }
}
