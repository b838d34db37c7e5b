package dev.postil.index.scan;

import static java.util.Objects.requireNonNull;

import dev.postil.index.Problem;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.ApplicationJarMatcher;
import dev.postil.index.classpath.ClassPathWalker;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.InputPath.LoadedBy;
import dev.postil.index.classpath.LoaderChain;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.classpath.QuarkusApplication;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs one scan. The calling thread opens the archives in order, while workers read their classes.
 */
public final class Scan implements ClassPathWalker.Sink {
  /** An entry of the class path: one that is being read, or one from a saved index. */
  private record Part(@Nullable RootScan scan, @Nullable ClassPathEntry saved) {}

  private static final String SAVED_INDEX = "an index on the class path";

  private final ScanOptions options;
  private final WorkerPool workers;
  private final List<Problem> problems;
  private final List<Part> parts = new ArrayList<>();
  private final List<RootScan> scans = new ArrayList<>();
  private final List<ClassPathEntry> saved = new ArrayList<>();

  /**
   * The look-up entries of saved indexes. They go last, so that they hide no class of a later path.
   */
  private final List<Part> savedForLookUp = new ArrayList<>();

  /** The class loaders whose paths were read, each with what is reported of those paths. */
  private final Map<LoaderChain, PackageFilter> loaders = new LinkedHashMap<>();

  /** What is reported of the input that is being walked: nothing, if it is for look-up. */
  private PackageFilter reported;

  /** Whether a package filter left classes unread, in this scan or in a saved index. */
  private boolean filtered;

  private @Nullable Set<String> keptSources;

  /** Whether a path may have been read for two class loaders that see different parts of it. */
  private boolean readsTwice;

  private Scan(ScanOptions options, WorkerPool workers, List<Problem> problems) {
    this.options = options;
    this.workers = workers;
    this.problems = problems;
    this.reported = options.reported();
    this.filtered = !options.read().isAll();
    this.keptSources = options.keptSources();
  }

  /**
   * Reads {@code reported}, and then {@code lookUp}, whose classes are never reported.
   *
   * @param problems those met while the inputs were worked out; more are added
   */
  public static IndexContents run(
      List<InputPath> reported,
      List<InputPath> lookUp,
      ScanOptions options,
      List<Problem> problems) {
    try (WorkerPool workers = new WorkerPool(options)) {
      Scan scan = new Scan(options, workers, problems);
      scan.read(reported, lookUp);
      return scan.finish();
    }
  }

  private void read(List<InputPath> toReport, List<InputPath> lookUp) {
    List<InputPath> all = new ArrayList<>(toReport);
    for (InputPath input : lookUp) {
      all.add(input.withOwn(ApplicationJarMatcher.NONE));
    }
    ClassPathWalker walker =
        new ClassPathWalker(all, options.read(), this, workers.callersBuffers(), problems);
    for (int i = 0; i < all.size(); i++) {
      reported = i < toReport.size() ? options.reported() : PackageFilter.NOTHING;
      if (i == toReport.size() && keptSources != null) {
        keptSources = null;
        walker.forgetWhatWasRead(); // A jar that was left out may be among those for look-up.
      }
      LoadedBy previous = i == 0 ? null : all.get(i - 1).loadedBy();
      LoadedBy next = all.get(i).loadedBy();
      if (previous != null
          && (next == null || !next.asked().equals(previous.asked()))
          && previous.asked().mayLeaveOut()) {
        // The previous loader may hide classes of a shared path, so read that again for this input.
        walker.forgetWhatWasRead();
        readsTwice = true;
      }
      walker.walk(all.get(i));
    }
    if (!options.read().isAll()) {
      try {
        readDependencies(walker);
      } catch (BadInputException e) {
        // Only classes that came from a saved index can fail to decode.
        problems.add(Problems.of(e, SAVED_INDEX, ""));
      }
    }
    workers.drain();
    parts.addAll(savedForLookUp);
  }

  /**
   * Reads the classes outside the filter that the wanted ones depend on. Loaders are asked for
   * those that stay missing, and any new path starts another round.
   */
  private void readDependencies(ClassPathWalker walker) {
    DependencyClosure dependencies =
        new DependencyClosure(options.read(), walker.excluded(), workers, problems);
    if (!saved.isEmpty()) {
      dependencies.addSaved(saved);
    }
    Set<String> askedFor = new HashSet<>();
    for (int rootsDone = 0; rootsDone < scans.size(); ) {
      List<RootScan> newRoots = List.copyOf(scans.subList(rootsDone, scans.size()));
      List<String> emptyPrefixes = rootsDone == 0 ? emptyPrefixes() : List.of();
      rootsDone = scans.size();
      Set<String> missing = new LinkedHashSet<>(dependencies.read(newRoots));
      missing.removeAll(askedFor);
      askedFor.addAll(missing);
      for (LoaderChain chain : List.copyOf(loaders.keySet())) {
        reported = requireNonNull(loaders.get(chain));
        List<String> toFind = reported.isNothing() ? List.of() : emptyPrefixes;
        if (chain.hasUnlistedPaths() || !toFind.isEmpty()) {
          for (InputPath input : LoaderFallbackLookup.morePaths(chain, missing, toFind, problems)) {
            walker.walk(reported.isNothing() ? input.withOwn(ApplicationJarMatcher.NONE) : input);
          }
        }
      }
    }
  }

  /** The wanted packages in which no class file was seen. */
  private List<String> emptyPrefixes() {
    List<String> empty = new ArrayList<>();
    for (String prefix : options.read().included()) {
      boolean seen = prefix.isEmpty();
      for (int i = 0; !seen && i < scans.size(); i++) {
        seen = scans.get(i).hasClassIn(prefix);
      }
      if (!seen) {
        empty.add(prefix);
      }
    }
    return empty;
  }

  private IndexContents finish() {
    List<ClassPathEntry> entries = new ArrayList<>();
    List<@Nullable InputPath> inputs = new ArrayList<>();
    for (Part part : parts) {
      entries.add(part.scan() != null ? part.scan().finish() : requireNonNull(part.saved()));
      inputs.add(part.scan() != null ? part.scan().input() : null);
    }
    for (Map.Entry<LoaderChain, PackageFilter> loader : loaders.entrySet()) {
      if (!loader.getKey().isKnown()) {
        LoaderFallbackLookup.reportUnlistedPackages(
            loader.getKey(), loader.getValue(), entries, problems);
      }
    }
    if (!loaders.isEmpty()) {
      LoaderVisibility.apply(entries, inputs, options.reported(), problems);
    }
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (inputs.get(i) != null
          && entries.get(i).source().replace('\\', '/').endsWith(QuarkusApplication.TRANSFORMED)) {
        QuarkusTransformations.apply(entries, i);
      }
    }
    if (options.ownOnly()) {
      keepLibrariesForLookUp(entries);
    }
    return new IndexContents(
        merged(entries), List.copyOf(problems), options.release(), filtered, 0);
  }

  private void keepLibrariesForLookUp(List<ClassPathEntry> entries) {
    String withUnknownOwner = null;
    for (int i = 0; i < entries.size(); i++) {
      ClassPathEntry entry = entries.get(i);
      if (withUnknownOwner == null
          && entry.ownership() == ApplicationOrLibrary.UNKNOWN
          && !entry.filter().isNothing()) {
        withUnknownOwner = entry.source();
      }
      if (entry.ownership() != ApplicationOrLibrary.OWN) {
        entries.set(i, entry.withFilter(PackageFilter.NOTHING));
      }
    }
    if (withUnknownOwner != null) {
      problems.add(
          Problems.unreadable(
              withUnknownOwner,
              "is in an index of format 1, which does not tell own classes from libraries; save the index again"));
    }
  }

  private List<ClassPathEntry> merged(List<ClassPathEntry> entries) {
    try {
      return saved.isEmpty() && !readsTwice ? entries : ClassPathEntryMerger.merge(entries);
    } catch (BadInputException e) {
      problems.add(Problems.of(e, SAVED_INDEX, ""));
      return entries;
    }
  }

  @Override
  public void accept(PackageRoot root) {
    if (keptSources != null && !keptSources.contains(root.source())) {
      return;
    }
    if (options.observer() != null) {
      options.observer().root(root);
    }
    LoadedBy loadedBy = root.input().loadedBy();
    if (loadedBy != null) {
      loaders.putIfAbsent(loadedBy.asked(), reported);
    }
    RootScan scan =
        RootScan.start(
            root,
            loadedBy == null ? reported : reported.and(loadedBy.visible()),
            options,
            workers,
            problems);
    scans.add(scan);
    parts.add(new Part(scan, null));
    if (root.archive() instanceof ZipArchive zip && zip.isInMemory()) {
      workers
          .drain(); // Finish an inflated jar now, or all of a war's would be on the heap at once.
    }
  }

  @Override
  public void accept(IndexContents index, String name) {
    if (options.observer() != null) {
      options.observer().savedIndex();
    }
    problems.addAll(index.problems());
    filtered |= index.filtered();
    if (index.release() != 0 && options.release() != 0 && index.release() != options.release()) {
      problems.add(
          Problems.skipped(
              name,
              "",
              "was saved for release "
                  + index.release()
                  + ", and has no classes of release "
                  + options.release()));
    }
    for (ClassPathEntry entry : index.classPath()) {
      ClassPathEntry kept =
          entry
              .withSegments(options.forRelease(entry.segments(), options.newestVersion()))
              .withFilter(entry.filter().and(reported));
      saved.add(kept);
      (entry.filter().isNothing() ? savedForLookUp : parts)
          .add(
              new Part(
                  null,
                  reported.isNothing() ? kept.withOwnership(ApplicationOrLibrary.LIBRARY) : kept));
    }
  }
}
