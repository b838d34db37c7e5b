package dev.postil.index.scan;

import dev.postil.index.archive.Buffers;
import dev.postil.index.classfile.ClassReader;
import dev.postil.index.store.SegmentBuilder;

/** What one thread reuses from chunk to chunk. */
record Tools(Buffers buffers, ClassReader reader, SegmentBuilder segment) {
  Tools(ScanOptions options) {
    this(new Buffers(), new ClassReader(options.allMembers()), new SegmentBuilder());
  }
}
