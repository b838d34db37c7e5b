import org.jspecify.annotations.NullMarked;

/**
 * A javac plugin for {@code AutoRepeatable} and {@code TypeRef}, and an annotation processor for
 * {@code Instantiable}. Both start by themselves from the processor path; there is no API.
 *
 * @provides com.sun.source.util.Plugin
 * @provides javax.annotation.processing.Processor
 */
@NullMarked
module dev.postil.compiler {
  requires static org.jspecify;
  requires com.palantir.javapoet;
  requires dev.postil;
  requires jdk.compiler;

  provides com.sun.source.util.Plugin with
      dev.postil.compiler.PostilPlugin;
  provides javax.annotation.processing.Processor with
      dev.postil.compiler.PostilProcessor,
      dev.postil.compiler.AutoRepeatableProcessor;
}
