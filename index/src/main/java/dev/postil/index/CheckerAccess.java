package dev.postil.index;

import dev.postil.index.check.IndexAccess;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.scan.ScanObserver;
import java.nio.file.Path;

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
  public ClassResolver resolver(AnnotationIndex index) {
    return index.resolver();
  }
}
