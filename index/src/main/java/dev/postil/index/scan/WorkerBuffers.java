package dev.postil.index.scan;

import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.classfile.ClassReader;
import dev.postil.index.store.SegmentBuilder;
import org.jspecify.annotations.Nullable;

/** The buffers and the class reader that one thread reuses from task to task. */
final class WorkerBuffers {
  private final ScanOptions options;
  private final ReadBuffers buffers = new ReadBuffers();
  private @Nullable ClassReader reader;
  private @Nullable SegmentBuilder segment;

  WorkerBuffers(ScanOptions options) {
    this.options = options;
  }

  @Nullable ScanObserver observer() {
    return options.observer();
  }

  ReadBuffers buffers() {
    return buffers;
  }

  /**
   * Makes the reader on first use, so that a worker loads its classes while the caller opens jars.
   */
  ClassReader reader() {
    if (reader == null) {
      reader = new ClassReader(options.allMembers(), options.debugInfo(), options.isForChecks());
    }
    return reader;
  }

  SegmentBuilder segment() {
    if (segment == null) {
      segment = new SegmentBuilder();
    }
    return segment;
  }
}
