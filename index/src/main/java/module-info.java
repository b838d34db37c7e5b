import org.jspecify.annotations.NullMarked;

/** Reads annotations from jars and class files without loading them, and checks them. */
@NullMarked
module dev.postil.index {
  requires static org.jspecify;
  requires transitive dev.postil;
  requires org.objectweb.asm;

  exports dev.postil.index;
}
