package dev.postil.index.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.store.Segment;
import dev.postil.index.store.StoredClass;
import dev.postil.index.store.StoredName;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * For each class, those directly below it: its subtypes, or the classes nested in it. It is built
 * once, and walked in either direction, so a query costs as much as its answer is long.
 */
public final class ClassDescendants {
  private final ClassResolver resolver;
  private final boolean nesting;

  /** The classes above others that are not in the table. Their numbers follow the table's ids. */
  private final Map<String, Integer> outside = new HashMap<>();

  /** For those and the classes above them, the numbers of the ones at or below each. */
  private volatile @Nullable Map<ClassNode, List<Integer>> outsideBelow;

  private final BitSet interfaces = new BitSet();

  /** A linked list of edges for each class. Edges are numbered from 1, and 0 ends a list. */
  private int[] firstEdge;

  private int[] nextEdge;
  private int[] lowerOfEdge;
  private int[] upperOfEdge;

  /** The edges up from a class are consecutive, and follow those of the classes with lower ids. */
  private final int[] edgesBefore;

  private int edges;

  static ClassDescendants subtypes(ClassResolver resolver) {
    return new ClassDescendants(resolver, false);
  }

  static ClassDescendants nestedClasses(ClassResolver resolver) {
    return new ClassDescendants(resolver, true);
  }

  private ClassDescendants(ClassResolver resolver, boolean nesting) {
    this.resolver = resolver;
    this.nesting = nesting;
    int size = resolver.table().size();
    firstEdge = new int[size + 256];
    nextEdge = new int[size * 2 + 2];
    lowerOfEdge = new int[nextEdge.length];
    upperOfEdge = new int[nextEdge.length];
    edgesBefore = new int[size + 1];
    for (int id = 0; id < size; id += resolver.table().segment(id).size()) {
      Segment segment = resolver.table().segment(id);
      // Most classes of a segment share their supertypes, so each name is looked up once.
      int[] numberOfString = new int[segment.stringLimit()];
      for (int ordinal = 0; ordinal < segment.size(); ordinal++) {
        addClass(id + ordinal, segment.stored(ordinal), numberOfString);
      }
    }
  }

  private void addClass(int id, StoredClass type, int[] numberOfString) {
    if (Modifier.isInterface(type.flags())) {
      interfaces.set(id);
    }
    for (int string : nesting ? type.enclosingStrings() : type.supertypeStrings()) {
      boolean cached = string >= 0 && string < numberOfString.length;
      int number = cached ? numberOfString[string] - 1 : -1;
      if (number < 0) {
        number = numberOf(type.nameOf(string));
      }
      if (cached) {
        numberOfString[string] = number + 1;
      }
      addEdge(number, id);
    }
    edgesBefore[id + 1] = edges;
  }

  private int numberOf(StoredName upper) {
    int id = resolver.idOf(upper);
    if (id >= 0) {
      return id;
    }
    int next = resolver.table().size() + outside.size();
    return requireNonNullElse(outside.putIfAbsent(upper.binaryName(), next), next);
  }

  private void addEdge(int upper, int lower) {
    if (upper == firstEdge.length) {
      firstEdge = Arrays.copyOf(firstEdge, upper * 2);
    }
    if (++edges == nextEdge.length) {
      nextEdge = Arrays.copyOf(nextEdge, edges * 2);
      lowerOfEdge = Arrays.copyOf(lowerOfEdge, edges * 2);
      upperOfEdge = Arrays.copyOf(upperOfEdge, edges * 2);
    }
    nextEdge[edges] = firstEdge[upper];
    lowerOfEdge[edges] = lower;
    upperOfEdge[edges] = upper;
    firstEdge[upper] = edges;
  }

  /** The ids of the classes and interfaces below a type, at any distance, reported or not. */
  public BitSet of(ClassNode type) {
    // Object is above interfaces too (JLS 4.10.2), and above a class whose superclass is missing.
    BitSet found =
        !nesting && type.name().equals("java.lang.Object")
            ? resolver.allIds()
            : below(numbersOf(type));
    if (type.tableId() >= 0) {
      found.clear(type.tableId()); // Class files can form a cycle.
    }
    return found;
  }

  /** The number of a type, and those of the types outside the table that are below it. */
  private BitSet numbersOf(ClassNode type) {
    BitSet start = new BitSet();
    Integer number =
        type.tableId() >= 0 ? Integer.valueOf(type.tableId()) : outside.get(type.name());
    if (number != null) {
      start.set(number);
    }
    // The way to a class of the JDK may lead through others that were not read.
    if (JdkPackages.mayInclude(type.name())) {
      for (int outsideNumber : outsideBelow().getOrDefault(type, List.of())) {
        start.set(outsideNumber);
      }
    }
    return start;
  }

  private Map<ClassNode, List<Integer>> outsideBelow() {
    Map<ClassNode, List<Integer>> known = outsideBelow;
    if (known == null) {
      known = new HashMap<>();
      for (Map.Entry<String, Integer> each : outside.entrySet()) {
        for (ClassNode above : resolver.type(each.getKey()).selfAndSupertypes()) {
          known.putIfAbsent(above, new ArrayList<>(1));
          requireNonNull(known.get(above)).add(each.getValue());
        }
      }
      outsideBelow = known;
    }
    return known;
  }

  /** False if no class is below the one with this id, not even one of the JDK. */
  public boolean mayHaveAny(int id) {
    return firstEdge[id] != 0 || resolver.table().storedName(id).mayBeOfTheJdk();
  }

  /**
   * The supertypes that are not in the table, each with a number that {@link #below} takes as an
   * id.
   */
  public Map<String, Integer> outsideTypes() {
    return Collections.unmodifiableMap(outside);
  }

  /** The ids of the classes and interfaces below any of these. */
  public BitSet below(BitSet uppers) {
    BitSet found = new BitSet();
    int[] pending = new int[16];
    for (int start = uppers.nextSetBit(0); start >= 0; start = uppers.nextSetBit(start + 1)) {
      pending[0] = start;
      for (int count = 1; count > 0; ) {
        for (int edge = firstEdge[pending[--count]]; edge != 0; edge = nextEdge[edge]) {
          int lower = lowerOfEdge[edge];
          if (!found.get(lower)) {
            found.set(lower);
            pending = count < pending.length ? pending : Arrays.copyOf(pending, count * 2);
            pending[count++] = lower;
          }
        }
      }
    }
    return found;
  }

  /**
   * The types outside the table that the way up from these classes comes to first.
   *
   * @param withInterfaces false to go only from a class to its superclass
   */
  public List<ClassNode> outsideAbove(BitSet ids, boolean withInterfaces) {
    BitSet reached = (BitSet) ids.clone();
    int[] pending = new int[resolver.table().size()];
    int count = 0;
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      pending[count++] = id;
    }
    while (count > 0) {
      int id = pending[--count];
      int last = edgesBefore[id + 1];
      if (!withInterfaces) {
        // A class's first edge leads to its superclass.
        last = Math.min(last, edgesBefore[id] + (interfaces.get(id) ? 0 : 1));
      }
      for (int edge = edgesBefore[id] + 1; edge <= last; edge++) {
        int upper = upperOfEdge[edge];
        if (upper < resolver.table().size() && !reached.get(upper)) {
          pending[count++] = upper;
        }
        reached.set(upper);
      }
    }
    List<ClassNode> found = new ArrayList<>();
    for (Map.Entry<String, Integer> each : outside.entrySet()) {
      if (reached.get(each.getValue())) {
        found.add(resolver.type(each.getKey()));
      }
    }
    return found;
  }

  /** Clears the ids of interfaces. */
  public void removeInterfaces(BitSet ids) {
    ids.andNot(interfaces);
  }
}
