package dev.postil.index;

import dev.postil.index.check.IndexAccess;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.scan.ScanObserver;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Opens this package's internals to {@code postil-check}. */
final class CheckerAccess extends IndexAccess {
  static {
    new CheckerAccess().register();
  }

  @Override
  public AnnotationIndex scan(IndexBuilder builder, ScanObserver observer) {
    return builder.scan(observer);
  }

  @Override
  public void add(IndexBuilder builder, Path path, String source) {
    builder.add(path, source);
  }

  @Override
  public IndexBuilder withLibraries(
      IndexBuilder builder, Set<String> sources, List<String> libraries) {
    return builder.withLibraries(sources, libraries);
  }

  @Override
  public ClassResolver resolver(AnnotationIndex index) {
    return index.resolver();
  }
}
