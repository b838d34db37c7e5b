package dev.postil.index.model;

import static java.util.Objects.requireNonNullElse;

import dev.postil.generics.Primitives;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.store.ClassSorter;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredName;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Resolves class names as a class loader would, to the classes that were read and the running
 * JDK's.
 */
public final class ClassResolver {
  private final IndexContents contents;
  private final ClassTable table;
  private final boolean runtime;

  /** The classes that were asked for by name: annotation types and supertypes, mostly. */
  private final ConcurrentMap<String, ClassNode> byName = new ConcurrentHashMap<>();

  private volatile @Nullable ClassDescendants subtypes;
  private volatile @Nullable ClassDescendants nestedClasses;

  /** For each superclass that was asked about, the annotations that its subclasses inherit. */
  private final Map<ElementNode, List<AnnotationNode>> inheritable = new ConcurrentHashMap<>();

  private volatile @Nullable ModuleDeclarations modules;

  /** The default view, which has all that the class files hold. */
  public ClassResolver(IndexContents contents) {
    this.contents = contents;
    this.table =
        new ClassTable(
            contents.classPath(),
            contents.release() != 0 ? contents.release() : Runtime.version().feature());
    this.runtime = false;
  }

  private ClassResolver(ClassResolver other, boolean runtime) {
    this.contents = other.contents;
    this.table = other.table;
    this.runtime = runtime;
  }

  /**
   * The same classes with caches of their own. With {@code runtime}, annotations are exactly those
   * that reflection would give.
   */
  public ClassResolver view(boolean runtime) {
    return new ClassResolver(this, runtime);
  }

  public ClassTable table() {
    return table;
  }

  public boolean isRuntime() {
    return runtime;
  }

  /** As {@link IndexContents#holdsWholePath}. */
  public boolean holdsWholePath() {
    return contents.holdsWholePath();
  }

  /** A new node each time, so that walking all classes leaves nothing on the heap. */
  public ClassNode type(int id) {
    return new ClassNode(this, id, null);
  }

  /** The class of this binary name. If there is none, the node says so. */
  public ClassNode type(String name) {
    ClassNode known = byName.get(name);
    if (known == null) {
      ClassNode found = new ClassNode(this, idOf(name), name);
      known = requireNonNullElse(byName.putIfAbsent(name, found), found);
    }
    return known;
  }

  /** The id in the table of the class of this name; -1 if it is the JDK's, or is missing. */
  int idOf(String name) {
    int id = table.find(name);
    return id >= 0 && isHiddenByJdk(name, id) ? -1 : id;
  }

  /** As {@link #idOf(String)}. Most names are not decoded. */
  int idOf(StoredName name) {
    // In the run-time view the JDK may hide a class, which only its name tells.
    int id = runtime ? -1 : table.findOnlyCopy(name);
    return id >= 0 ? id : idOf(name.binaryName());
  }

  /** A class loader asks the JDK first, so a jar's copy of one of its classes is never loaded. */
  private boolean isHiddenByJdk(String name, int id) {
    if (!runtime || !JdkPackages.mayInclude(name)) {
      return false;
    }
    String source = table.pathEntry(id).source();
    return !source.startsWith("jrt:")
        && !source.endsWith(".jmod")
        && JdkClasses.find(name).segment() != null;
  }

  /** Whether a class, array or primitive of this name can be found. */
  public boolean has(String typeName) {
    String element = Descriptors.elementType(typeName);
    return Primitives.isKeyword(element) || type(element).exists();
  }

  public ClassDescendants subtypes() {
    ClassDescendants known = subtypes;
    if (known == null) {
      known = ClassDescendants.subtypes(this);
      subtypes = known;
    }
    return known;
  }

  Map<ElementNode, List<AnnotationNode>> inheritable() {
    return inheritable;
  }

  public ClassDescendants nestedClasses() {
    ClassDescendants known = nestedClasses;
    if (known == null) {
      known = ClassDescendants.nestedClasses(this);
      nestedClasses = known;
    }
    return known;
  }

  ModuleDeclarations modules() {
    ModuleDeclarations known = modules;
    if (known == null) {
      known = new ModuleDeclarations(this);
      modules = known;
    }
    return known;
  }

  public BitSet allIds() {
    BitSet all = new BitSet();
    all.set(0, table.size());
    return all;
  }

  /** The reported classes, packages and modules, in class path order and then by name. */
  public List<ClassNode> reported() {
    return reported(allIds());
  }

  /** As {@link #reported()}, among these ids. Each node is made when it is asked for. */
  public List<ClassNode> reported(BitSet ids) {
    return new Nodes(ClassSorter.reported(table, ids));
  }

  private final class Nodes extends AbstractList<ClassNode> implements RandomAccess {
    private final int[] ids;

    Nodes(int[] ids) {
      this.ids = ids;
    }

    @Override
    public ClassNode get(int index) {
      return type(ids[index]);
    }

    @Override
    public int size() {
      return ids.length;
    }
  }

  /** Looks up the types, and in the run-time view drops what reflection would. */
  public List<AnnotationNode> resolve(List<StoredAnnotation> written) {
    if (written.isEmpty()) {
      return List.of();
    }
    List<AnnotationNode> annotations = new ArrayList<>(written.size());
    for (int i = 0; i < written.size(); i++) {
      AnnotationNode annotation = resolve(written.get(i));
      if (annotation != null) {
        annotations.add(annotation);
      }
    }
    return annotations;
  }

  /** Null if this view drops it. */
  public @Nullable AnnotationNode resolve(StoredAnnotation stored) {
    return runtime && !stored.isVisible() ? null : resolve(stored, type(stored.type()));
  }

  /** The same, where the caller knows its type. */
  public @Nullable AnnotationNode resolve(StoredAnnotation stored, ClassNode type) {
    return runtime && !(stored.isVisible() && type.asAnnotationType().isRuntime())
        ? null
        : new AnnotationNode(type, stored);
  }
}
