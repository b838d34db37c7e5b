package dev.postil.index.model;

import dev.postil.index.store.ClassTable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the {@code module-info} class of each class path entry. Safe for many threads. */
final class ModuleDeclarations {
  private final ClassResolver resolver;
  private final Map<Integer, Integer> idByEntry = new ConcurrentHashMap<>();

  ModuleDeclarations(ClassResolver resolver) {
    this.resolver = resolver;
  }

  /** The module that is declared in the same jar or folder as a class; null if none is. */
  @Nullable ClassNode around(ClassNode type) {
    int id = resolver.table().find(type.name());
    if (id < 0) {
      return null;
    }
    Integer module = idByEntry.get(resolver.table().entryIndex(id));
    if (module == null) {
      module = findBeside(id);
      idByEntry.put(resolver.table().entryIndex(id), module);
    }
    return module < 0 ? null : resolver.type(module);
  }

  /** The classes of one entry have consecutive ids. */
  private int findBeside(int classId) {
    ClassTable table = resolver.table();
    int entry = table.entryIndex(classId);
    int id = classId;
    while (id > 0 && table.entryIndex(id - 1) == entry) {
      id--;
    }
    for (; id < table.size() && table.entryIndex(id) == entry; id++) {
      if (table.name(id).endsWith(".module-info")) {
        // A multi-release jar can hold several, of which the table knows the one in effect.
        int inEffect = table.find(table.name(id));
        if (inEffect >= 0) {
          return table.entryIndex(inEffect) == entry ? inEffect : id;
        }
      }
    }
    return -1;
  }
}
