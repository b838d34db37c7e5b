import org.jspecify.annotations.NullMarked;

/** Makes annotation instances and finds annotations on live classes. */
@NullMarked
@SuppressWarnings("module") // The modules that the qualified exports name are built later.
module dev.postil {
  requires static org.jspecify;
  requires static org.objectweb.asm; // The jar holds a renamed copy.

  exports dev.postil;
  exports dev.postil.cache to
      dev.postil.index;
  exports dev.postil.generics to
      dev.postil.index,
      dev.postil.check,
      dev.postil.compiler;
  exports dev.postil.instance to
      dev.postil.index;
  exports dev.postil.reflect to
      dev.postil.index;
  exports dev.postil.source to
      dev.postil.index,
      dev.postil.compiler;
  exports dev.postil.search to
      dev.postil.index,
      dev.postil.check;
  exports dev.postil.typeref to
      dev.postil.index,
      dev.postil.compiler;
}
