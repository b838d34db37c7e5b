package dev.postil.index.store;

import dev.postil.index.textfile.JarManifest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One entry of a class path, with the classes that were read from it: a jar, a folder, or a folder
 * in an archive.
 *
 * @param filter which of its classes are reported
 * @param configFiles what the checks need of its configuration files, by file name
 * @param segments its classes; of two with one name, the earlier wins
 */
public record ClassPathEntry(
    String source,
    PackageFilter filter,
    ApplicationOrLibrary ownership,
    JarManifest manifest,
    Map<String, String> configFiles,
    List<Segment> segments) {

  public ClassPathEntry withFilter(PackageFilter other) {
    return new ClassPathEntry(source, other, ownership, manifest, configFiles, segments);
  }

  public ClassPathEntry withOwnership(ApplicationOrLibrary other) {
    return new ClassPathEntry(source, filter, other, manifest, configFiles, segments);
  }

  public ClassPathEntry withSegments(List<Segment> others) {
    return new ClassPathEntry(source, filter, ownership, manifest, configFiles, others);
  }

  /** The binary names of its classes. */
  public Set<String> classNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Segment segment : segments) {
      for (int ordinal = 0; ordinal < segment.size(); ordinal++) {
        names.add(segment.name(ordinal));
      }
    }
    return names;
  }

  /** The same entry without the classes of these names. */
  public ClassPathEntry without(Set<String> names) {
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : segments) {
      BitSet ordinals = new BitSet();
      for (int ordinal = 0; ordinal < segment.size(); ordinal++) {
        ordinals.set(ordinal, !names.contains(segment.name(ordinal)));
      }
      if (!ordinals.isEmpty()) {
        kept.add(segment.retain(ordinals));
      }
    }
    return withSegments(kept);
  }
}
