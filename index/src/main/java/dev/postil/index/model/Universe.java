package dev.postil.index.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.postil.index.store.ClassTable;
import dev.postil.index.store.Descriptors;
import dev.postil.index.store.RawAnnotation;
import dev.postil.typeref.TypeTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** All the classes that a query can see: those that were read, and the running JDK's. */
public final class Universe {
  private final ClassTable table;
  private final boolean runtime;
  private final AtomicReferenceArray<@Nullable ClassNode> byId;
  private final ConcurrentMap<String, ClassNode> byName = new ConcurrentHashMap<>();

  /** With {@code runtime}, annotations are exactly those that reflection would give. */
  public Universe(ClassTable table, boolean runtime) {
    this.table = table;
    this.runtime = runtime;
    this.byId = new AtomicReferenceArray<>(table.size());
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
          new ClassNode(this, table.segment(id), table.ordinal(id), table.place(id).source()));
      known = requireNonNull(byId.get(id));
    }
    return known;
  }

  /** The class of this binary name. If there is none, the node says so. */
  public ClassNode type(String name) {
    ClassNode known = byName.get(name);
    if (known == null) {
      int id = table.find(name);
      RunningJdk.Found jdk = id < 0 || yieldsToJdk(name, id) ? RunningJdk.find(name) : null;
      ClassNode found =
          jdk != null
              ? new ClassNode(this, jdk.segment(), 0, jdk.source())
              : id >= 0 ? type(id) : new ClassNode(this, name);
      known = requireNonNullElse(byName.putIfAbsent(name, found), found);
    }
    return known;
  }

  /** A class loader asks the JDK first, so a jar's copy of one of its classes is never loaded. */
  private boolean yieldsToJdk(String name, int id) {
    if (!runtime || !RunningJdk.mayHave(name)) {
      return false;
    }
    String source = table.place(id).source();
    return !source.startsWith("jrt:") && !source.endsWith(".jmod");
  }

  /** Whether a class, array or primitive of this name can be found. */
  public boolean has(String typeName) {
    String element = Descriptors.elementType(typeName);
    return TypeTree.PRIMITIVES.contains(element) || type(element).exists();
  }

  /** The reported classes, packages and modules, by place and then by name. */
  public List<ClassNode> reported() {
    BitSet all = new BitSet();
    all.set(0, table.size());
    return reported(all);
  }

  /** As {@link #reported()}, among these ids. */
  public List<ClassNode> reported(BitSet ids) {
    List<ClassNode> ordered = new ArrayList<>();
    TreeMap<String, ClassNode> ofPlace = new TreeMap<>();
    int place = -1;
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      if (table.placeIndex(id) != place) {
        ordered.addAll(ofPlace.values());
        ofPlace.clear();
        place = table.placeIndex(id);
      }
      if (table.isReported(id)) {
        ClassNode type = type(id);
        ofPlace.put(type.name(), type);
      }
    }
    ordered.addAll(ofPlace.values());
    return ordered;
  }

  List<AnnotationNode> resolve(List<RawAnnotation> written) {
    if (written.isEmpty()) {
      return List.of();
    }
    List<AnnotationNode> annotations = new ArrayList<>(written.size());
    for (RawAnnotation raw : written) {
      if (raw.isVisible() || !runtime) {
        ClassNode type = type(raw.type());
        if (!runtime || type.asAnnotationType().isRuntime()) {
          annotations.add(new AnnotationNode(type, raw));
        }
      }
    }
    return annotations;
  }
}
