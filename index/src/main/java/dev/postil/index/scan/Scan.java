package dev.postil.index.scan;

import dev.postil.index.Problem;
import dev.postil.index.archive.ZipArchive;
import dev.postil.index.classpath.ClassPathWalker;
import dev.postil.index.classpath.InputPath;
import dev.postil.index.classpath.PackageRoot;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.Problems;
import dev.postil.index.store.ClassPathEntry;
import dev.postil.index.store.IndexContents;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.Segment;
import java.util.ArrayList;
import java.util.List;

/** One scan: the calling thread opens archives while the others read their classes. */
public final class Scan implements ClassPathWalker.Sink {
  private final ScanOptions options;
  private final WorkerPool workers;
  private final List<Problem> problems;
  private final List<RootScan> scans = new ArrayList<>();

  /** What saved indexes hold for look-up only, which comes after all that was named. */
  private final List<RootScan> savedForLookUp = new ArrayList<>();

  private PackageFilter filter;

  private Scan(ScanOptions options, WorkerPool workers, List<Problem> problems) {
    this.options = options;
    this.workers = workers;
    this.problems = new ArrayList<>(problems);
    this.filter = options.filter();
  }

  /**
   * Reads {@code reported}, and then {@code lookUp}, whose classes are never reported.
   *
   * @param problems those met while the inputs were worked out
   */
  public static IndexContents run(
      List<InputPath> reported,
      List<InputPath> lookUp,
      ScanOptions options,
      List<Problem> problems) {
    try (WorkerPool workers = new WorkerPool(options)) {
      return new Scan(options, workers, problems).run(reported, lookUp);
    }
  }

  private IndexContents run(List<InputPath> reported, List<InputPath> lookUp) {
    ClassPathWalker walker = new ClassPathWalker(this, problems);
    for (InputPath input : reported) {
      walker.walk(input);
    }
    filter = PackageFilter.NOTHING;
    for (InputPath input : lookUp) {
      walker.walk(input);
    }
    scans.addAll(savedForLookUp);
    workers.drain();
    if (!options.filter().isAll()) {
      try {
        ReferencedClasses.readInto(scans, options);
      } catch (BadInputException e) {
        // Only records that came from a saved index can fail to decode.
        problems.add(Problems.of(e, "an index on the class path", ""));
      }
    }
    List<ClassPathEntry> classPath = new ArrayList<>();
    for (RootScan scan : scans) {
      classPath.add(scan.finish(problems));
    }
    return new IndexContents(DuplicateEntries.merge(classPath), problems, options.release(), 0);
  }

  @Override
  public void accept(PackageRoot root) {
    scans.add(new RootScan(root, filter, options, workers, problems));
    if (root.archive() instanceof ZipArchive zip && zip.isInMemory()) {
      workers.drain(); // Or all of a war's libraries would be on the heap at once.
    }
  }

  @Override
  public void accept(IndexContents saved, String name) {
    problems.addAll(saved.problems());
    if (saved.release() != 0 && options.release() != 0 && saved.release() != options.release()) {
      problems.add(
          Problems.skipped(
              name,
              "",
              "was saved for release "
                  + saved.release()
                  + ", and has no classes of release "
                  + options.release()));
    }
    for (ClassPathEntry pathEntry : saved.classPath()) {
      List<Segment> segments =
          RootScan.upTo(options.newestVersion(), pathEntry.segments(), options);
      (pathEntry.filter().isNothing() ? savedForLookUp : scans)
          .add(
              new RootScan(
                  new ClassPathEntry(
                      pathEntry.source(), pathEntry.filter(), pathEntry.manifest(), segments),
                  filter));
    }
  }
}
