import org.jspecify.annotations.NullMarked;

/** Gives each annotation of an application a verdict. */
@NullMarked
@SuppressWarnings("requires-automatic") // AspectJ and Kotlin's metadata declare no module.
module dev.postil.check {
  requires static org.jspecify;
  requires transitive dev.postil.index;
  requires java.xml;
  requires kotlin.metadata.jvm;
  requires kotlin.stdlib;
  requires org.aspectj.weaver;
  requires org.objectweb.asm.tree.analysis;
  requires org.yaml.snakeyaml;

  exports dev.postil.check;
}
