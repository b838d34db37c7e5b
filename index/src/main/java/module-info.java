import org.jspecify.annotations.NullMarked;

/** Reads annotations from jars and class files without loading them, and checks them. */
@NullMarked
@SuppressWarnings({"module", "exports"}) // postil-check is built later, and sees internals.
module dev.postil.index {
  requires static org.jspecify;
  requires transitive dev.postil;

  exports dev.postil.index;
  exports dev.postil.index.access to
      dev.postil.check;
  exports dev.postil.index.archive to
      dev.postil.check;
  exports dev.postil.index.check to
      dev.postil.check;
  exports dev.postil.index.check.engine to
      dev.postil.check;
  exports dev.postil.index.check.framework to
      dev.postil.check;
  exports dev.postil.index.classpath to
      dev.postil.check;
  exports dev.postil.index.descriptor to
      dev.postil.check;
  exports dev.postil.index.error to
      dev.postil.check;
  exports dev.postil.index.model to
      dev.postil.check;
  exports dev.postil.index.scan to
      dev.postil.check;
  exports dev.postil.index.store to
      dev.postil.check;
  exports dev.postil.index.textfile to
      dev.postil.check;
}
