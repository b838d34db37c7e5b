import org.jspecify.annotations.NullMarked;

/** Reads annotations from jars and class files without loading them, and checks them. */
@NullMarked
module dev.postil.index {
  requires static org.jspecify;
  requires transitive dev.postil;

  exports dev.postil.index;
}
