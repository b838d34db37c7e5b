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
    int id = type.tableId();
    if (id < 0) {
      return null;
    }
    Integer module = idByEntry.get(resolver.table().entryIndex(id));
    if (module == null) {
      module = findIn(resolver.table().entryIndex(id));
      idByEntry.put(resolver.table().entryIndex(id), module);
    }
    return module < 0 ? null : resolver.type(module);
  }

  private int findIn(int entry) {
    ClassTable table = resolver.table();
    int first = table.firstIdOfEntry(entry);
    for (int id = first; id < first + table.sizeOfEntry(entry); id++) {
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
