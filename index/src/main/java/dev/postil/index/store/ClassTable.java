package dev.postil.index.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the classes of all entries in class path order, and finds them by name. It is built from
 * hashes alone, so no segment is decoded until a name in it is asked for.
 */
public final class ClassTable {
  private final List<ClassPathEntry> classPath;
  private final List<Segment> segments = new ArrayList<>();
  private final int[] entryOfSegment;
  private final int[] firstIdOfSegment;
  private final int[] firstIdOfEntry;
  private final int[] segmentOfId;
  private final int[] hashes;
  private final boolean[] sharesHash;
  private final boolean[] entryReportsAll;

  /** Chains of ids by hash, lowest first; both tables hold 1 more than the id. */
  private final int[] heads;

  private final int[] next;

  /** For each annotation type, the indexes of the segments that use it. */
  private volatile @Nullable Map<String, BitSet> usingSegments;

  private volatile @Nullable SortedSet<String> annotationTypes;

  /** Leaves out the versions of multi-release jars that are newer than {@code release}. */
  public ClassTable(List<ClassPathEntry> classPath, int release) {
    this.classPath = classPath;
    int most = 0;
    for (ClassPathEntry pathEntry : classPath) {
      most += pathEntry.segments().size();
    }
    entryOfSegment = new int[most];
    firstIdOfSegment = new int[most];
    firstIdOfEntry = new int[classPath.size() + 1];
    entryReportsAll = new boolean[classPath.size()];
    int size = 0;
    for (int pathEntry = 0; pathEntry < classPath.size(); pathEntry++) {
      for (Segment segment : classPath.get(pathEntry).segments()) {
        if (segment.version() <= release) {
          entryOfSegment[segments.size()] = pathEntry;
          firstIdOfSegment[segments.size()] = size;
          segments.add(segment);
          size += segment.size();
        }
      }
      firstIdOfEntry[pathEntry + 1] = size;
      entryReportsAll[pathEntry] = classPath.get(pathEntry).filter().isAll();
    }
    segmentOfId = new int[size];
    hashes = new int[size];
    sharesHash = new boolean[size];
    next = new int[size];
    heads = new int[Integer.highestOneBit(size | 1) * 2];
    for (int segment = segments.size() - 1; segment >= 0; segment--) {
      link(segment);
    }
  }

  private void link(int index) {
    Segment segment = segments.get(index);
    for (int ordinal = segment.size() - 1; ordinal >= 0; ordinal--) {
      int id = firstIdOfSegment[index] + ordinal;
      hashes[id] = segment.nameHash(ordinal);
      int bucket = bucket(hashes[id]);
      int twin = firstWithHash(hashes[id]);
      if (twin >= 0) {
        sharesHash[id] = true;
        sharesHash[twin] = true;
      }
      segmentOfId[id] = index;
      next[id] = heads[bucket];
      heads[bucket] = id + 1;
    }
  }

  private int firstWithHash(int hash) {
    int id = heads[bucket(hash)] - 1;
    while (id >= 0 && hashes[id] != hash) {
      id = next[id] - 1;
    }
    return id;
  }

  private int bucket(int hash) {
    return (hash ^ hash >>> 16) & (heads.length - 1);
  }

  public int size() {
    return next.length;
  }

  public List<ClassPathEntry> classPath() {
    return classPath;
  }

  /**
   * The first class of this binary name, or -1. A copy that a saved index keeps only for look-up
   * yields to one that is reported.
   */
  public int find(String name) {
    int first = firstOf(name);
    for (int id = first; id >= 0; id = findFrom(next[id] - 1, name)) {
      if (pathEntry(id).filter().includes(name)) {
        return id;
      }
    }
    return first;
  }

  /** Every class of this binary name, hidden or not. */
  public List<Integer> findAll(String name) {
    List<Integer> ids = new ArrayList<>(1);
    for (int id = firstOf(name); id >= 0; id = findFrom(next[id] - 1, name)) {
      ids.add(id);
    }
    return ids;
  }

  /** As {@link #find}, but -1 also if it would take decoding to choose among several classes. */
  public int findOnlyCopy(StoredName name) {
    int id = firstWithHash(name.hash());
    return id >= 0 && !hasEqualHash(id) && storedName(id).compare(name) == 0 ? id : -1;
  }

  private int firstOf(String name) {
    return findFrom(heads[bucket(name.hashCode())] - 1, name);
  }

  private int findFrom(int start, String name) {
    int hash = name.hashCode();
    for (int id = start; id >= 0; id = next[id] - 1) {
      if (hashes[id] == hash && name(id).equals(name)) {
        return id;
      }
    }
    return -1;
  }

  public boolean reportsNothing() {
    for (int id = 0; id < size(); id++) {
      if (isReported(id)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a class passes its entry's filter, and no earlier one of its name hides it. */
  public boolean isReported(int id) {
    return (entryReportsAll[entryIndex(id)] || passesFilter(id)) && isFound(id);
  }

  private boolean passesFilter(int id) {
    PackageFilter filter = pathEntry(id).filter();
    return !filter.isNothing() && filter.includes(name(id));
  }

  /** Whether {@link #find} gives this class for its name, and not another copy. */
  public boolean isFound(int id) {
    return !hasEqualHash(id) || find(name(id)) == id;
  }

  /** False if this class is the only one of its name. It decodes nothing. */
  public boolean hasEqualHash(int id) {
    return sharesHash[id];
  }

  public Segment segment(int id) {
    return segments.get(segmentOfId[id]);
  }

  /** Where a class is in its segment. */
  public int ordinal(int id) {
    return id - firstIdOfSegment[segmentOfId[id]];
  }

  public int entryIndex(int id) {
    return entryOfSegment[segmentOfId[id]];
  }

  /** How many classes this entry has. */
  public int sizeOfEntry(int entryIndex) {
    return firstIdOfEntry[entryIndex + 1] - firstIdOfEntry[entryIndex];
  }

  public int firstIdOfEntry(int entryIndex) {
    return firstIdOfEntry[entryIndex];
  }

  public ClassPathEntry pathEntry(int id) {
    return classPath.get(entryIndex(id));
  }

  public String name(int id) {
    return segment(id).name(ordinal(id));
  }

  public StoredName storedName(int id) {
    return segment(id).storedName(ordinal(id));
  }

  public StoredClass stored(int id) {
    return segment(id).stored(ordinal(id));
  }

  /** Every annotation type that some class uses. */
  public SortedSet<String> annotationTypes() {
    SortedSet<String> known = annotationTypes;
    if (known == null) {
      known = Collections.unmodifiableSortedSet(new TreeSet<>(usingSegments().keySet()));
      annotationTypes = known;
    }
    return known;
  }

  /** Whether some class has an annotation of this type. */
  public boolean isUsed(String annotationType) {
    return usingSegments().containsKey(annotationType);
  }

  /** The classes that have any of these annotation types anywhere in them. */
  public BitSet users(Set<String> annotationTypes) {
    BitSet ids = new BitSet(size());
    for (String type : annotationTypes) {
      BitSet using = usingSegments().getOrDefault(type, new BitSet(0));
      for (int index = using.nextSetBit(0); index >= 0; index = using.nextSetBit(index + 1)) {
        BitSet ordinals = requireNonNull(segments.get(index).users().get(type));
        for (int each = ordinals.nextSetBit(0); each >= 0; each = ordinals.nextSetBit(each + 1)) {
          ids.set(firstIdOfSegment[index] + each);
        }
      }
    }
    return ids;
  }

  private Map<String, BitSet> usingSegments() {
    Map<String, BitSet> known = usingSegments;
    if (known == null) {
      known = new HashMap<>();
      for (int index = 0; index < segments.size(); index++) {
        for (String type : segments.get(index).users().keySet()) {
          BitSet using = known.get(type);
          if (using == null) {
            using = new BitSet();
            known.put(type, using);
          }
          using.set(index);
        }
      }
      usingSegments = known;
    }
    return known;
  }
}
