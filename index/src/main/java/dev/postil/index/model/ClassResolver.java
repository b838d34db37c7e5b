package dev.postil.index.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.postil.generics.Primitives;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Resolves class names as a class loader would, to the classes that were read and the running
 * JDK's.
 */
public final class ClassResolver {
  private final ClassTable table;
  private final boolean runtime;
  private final AtomicReferenceArray<@Nullable ClassNode> byId;
  private final ConcurrentMap<String, ClassNode> byName = new ConcurrentHashMap<>();

  private volatile @Nullable ModuleDeclarations modules;

  /** With {@code runtime}, annotations are exactly those that reflection would give. */
  public ClassResolver(ClassTable table, boolean runtime) {
    this.table = table;
    this.runtime = runtime;
    this.byId = new AtomicReferenceArray<>(table.size());
  }

  ModuleDeclarations modules() {
    ModuleDeclarations known = modules;
    if (known == null) {
      known = new ModuleDeclarations(this);
      modules = known;
    }
    return known;
  }

  public ClassTable table() {
    return table;
  }

  public boolean isRuntime() {
    return runtime;
  }

  public ClassNode type(int id) {
    ClassNode known = byId.get(id);
    if (known == null) {
      byId.compareAndSet(
          id,
          null,
          new ClassNode(this, table.segment(id), table.ordinal(id), table.pathEntry(id).source()));
      known = requireNonNull(byId.get(id));
    }
    return known;
  }

  /** The class of this binary name. If there is none, the node says so. */
  public ClassNode type(String name) {
    ClassNode known = byName.get(name);
    if (known == null) {
      int id = table.find(name);
      JdkClasses.Found jdk = id < 0 || isHiddenByJdk(name, id) ? JdkClasses.find(name) : null;
      ClassNode found =
          jdk != null
              ? new ClassNode(this, jdk.segment(), 0, jdk.source())
              : id >= 0 ? type(id) : new ClassNode(this, name);
      known = requireNonNullElse(byName.putIfAbsent(name, found), found);
    }
    return known;
  }

  /** A class loader asks the JDK first, so a jar's copy of one of its classes is never loaded. */
  private boolean isHiddenByJdk(String name, int id) {
    if (!runtime || !JdkClasses.mayHave(name)) {
      return false;
    }
    String source = table.pathEntry(id).source();
    return !source.startsWith("jrt:") && !source.endsWith(".jmod");
  }

  /** Whether a class, array or primitive of this name can be found. */
  public boolean has(String typeName) {
    String element = Descriptors.elementType(typeName);
    return Primitives.isKeyword(element) || type(element).exists();
  }

  /** The reported classes, packages and modules, in class path order and then by name. */
  public List<ClassNode> reported() {
    BitSet all = new BitSet();
    all.set(0, table.size());
    return reported(all);
  }

  /** As {@link #reported()}, among these ids. */
  public List<ClassNode> reported(BitSet ids) {
    List<ClassNode> ordered = new ArrayList<>();
    TreeMap<String, ClassNode> ofEntry = new TreeMap<>();
    int pathEntry = -1;
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      if (table.entryIndex(id) != pathEntry) {
        ordered.addAll(ofEntry.values());
        ofEntry.clear();
        pathEntry = table.entryIndex(id);
      }
      if (table.isReported(id)) {
        ClassNode type = type(id);
        ofEntry.put(type.name(), type);
      }
    }
    ordered.addAll(ofEntry.values());
    return ordered;
  }

  List<AnnotationNode> resolve(List<StoredAnnotation> written) {
    if (written.isEmpty()) {
      return List.of();
    }
    List<AnnotationNode> annotations = new ArrayList<>(written.size());
    for (StoredAnnotation stored : written) {
      if (stored.isVisible() || !runtime) {
        ClassNode type = type(stored.type());
        if (!runtime || type.asAnnotationType().isRuntime()) {
          annotations.add(new AnnotationNode(type, stored));
        }
      }
    }
    return annotations;
  }
}
