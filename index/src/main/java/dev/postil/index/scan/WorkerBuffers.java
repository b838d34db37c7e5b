package dev.postil.index.scan;

import dev.postil.index.archive.ReadBuffers;
import dev.postil.index.classfile.ClassReader;
import dev.postil.index.store.SegmentBuilder;

/** The buffers and the class reader that one thread reuses from task to task. */
record WorkerBuffers(ReadBuffers buffers, ClassReader reader, SegmentBuilder segment) {
  WorkerBuffers(ScanOptions options) {
    this(
        new ReadBuffers(),
        new ClassReader(options.allMembers(), options.debugInfo()),
        new SegmentBuilder());
  }
}
