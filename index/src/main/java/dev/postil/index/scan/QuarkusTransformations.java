package dev.postil.index.scan;

import dev.postil.index.classpath.QuarkusApplication;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Removes the originals of the classes that a Quarkus build rewrote into a separate jar, since they
 * are never loaded. A rewritten class counts as the application's own if its original did.
 */
final class QuarkusTransformations {
  private QuarkusTransformations() {}

  /** Changes {@code entries}, given the index of the jar of rewritten classes. */
  static void apply(List<ClassPathEntry> entries, int index) {
    ClassPathEntry transformed = entries.get(index);
    String source = transformed.source();
    String folder = source.substring(0, source.length() - QuarkusApplication.TRANSFORMED.length());
    Set<String> rewritten = transformed.classNames();
    Set<String> own = new HashSet<>();
    for (int i = index + 1; i < entries.size(); i++) {
      ClassPathEntry entry = entries.get(i);
      if (entry.source().startsWith(folder)
          && !entry.source().startsWith(QuarkusApplication.BOOT_LIBRARIES, folder.length())) {
        if (entry.ownership() == ApplicationOrLibrary.OWN) {
          own.addAll(entry.classNames());
        }
        entries.set(i, entry.without(rewritten));
      }
    }
    own.retainAll(rewritten);
    rewritten.removeAll(own);
    if (!own.isEmpty() && transformed.ownership() == ApplicationOrLibrary.LIBRARY) {
      entries.set(index, transformed.without(own));
      entries.add(index, transformed.without(rewritten).withOwnership(ApplicationOrLibrary.OWN));
    }
  }
}
