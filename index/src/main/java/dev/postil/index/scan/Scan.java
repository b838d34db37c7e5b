package dev.postil.index.scan;

import dev.postil.index.archive.Zip;
import dev.postil.index.classpath.ClassPathWalker;
import dev.postil.index.classpath.Input;
import dev.postil.index.classpath.Root;
import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.store.Catalog;
import dev.postil.index.store.Place;
import dev.postil.index.store.Scope;
import dev.postil.index.store.Segment;
import java.util.ArrayList;
import java.util.List;

/** One scan: the calling thread opens archives while the others read their classes. */
public final class Scan implements ClassPathWalker.Sink {
  private final ScanOptions options;
  private final Workers workers;
  private final List<Fault> faults;
  private final List<PlaceScan> scans = new ArrayList<>();

  /** What saved indexes hold for look-up only, which comes after all that was named. */
  private final List<PlaceScan> savedForLookUp = new ArrayList<>();

  private Scope scope;

  private Scan(ScanOptions options, Workers workers, List<Fault> faults) {
    this.options = options;
    this.workers = workers;
    this.faults = new ArrayList<>(faults);
    this.scope = options.scope();
  }

  /**
   * Reads {@code reported}, and then {@code lookUp}, whose classes are never reported.
   *
   * @param faults those met while the inputs were worked out
   */
  public static Catalog run(
      List<Input> reported, List<Input> lookUp, ScanOptions options, List<Fault> faults) {
    try (Workers workers = new Workers(options)) {
      return new Scan(options, workers, faults).run(reported, lookUp);
    }
  }

  private Catalog run(List<Input> reported, List<Input> lookUp) {
    ClassPathWalker walker = new ClassPathWalker(this, faults);
    for (Input input : reported) {
      walker.walk(input);
    }
    scope = Scope.NOTHING;
    for (Input input : lookUp) {
      walker.walk(input);
    }
    scans.addAll(savedForLookUp);
    workers.drain();
    if (!options.scope().isAll()) {
      try {
        Referenced.readInto(scans, options);
      } catch (BadInput e) {
        // Only records that came from a saved index can fail to decode.
        faults.add(Fault.of(e, "an index on the class path", ""));
      }
    }
    List<Place> places = new ArrayList<>();
    for (PlaceScan scan : scans) {
      places.add(scan.finish(faults));
    }
    return new Catalog(RepeatedPlaces.merge(places), faults, options.release(), 0);
  }

  @Override
  public void accept(Root root) {
    scans.add(new PlaceScan(root, scope, options, workers, faults));
    if (root.archive() instanceof Zip zip && zip.isInMemory()) {
      workers.drain(); // Or all of a war's libraries would be on the heap at once.
    }
  }

  @Override
  public void accept(Catalog saved, String name) {
    faults.addAll(saved.faults());
    if (saved.release() != 0 && options.release() != 0 && saved.release() != options.release()) {
      faults.add(
          Fault.skipped(
              name,
              "",
              "was saved for release "
                  + saved.release()
                  + ", and has no classes of release "
                  + options.release()));
    }
    for (Place place : saved.places()) {
      List<Segment> segments = PlaceScan.upTo(options.newestVersion(), place.segments(), options);
      (place.scope().isNothing() ? savedForLookUp : scans)
          .add(
              new PlaceScan(
                  new Place(place.source(), place.scope(), place.manifest(), segments), scope));
    }
  }
}
