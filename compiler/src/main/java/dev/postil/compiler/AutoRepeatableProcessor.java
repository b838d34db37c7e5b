package dev.postil.compiler;

import dev.postil.AutoRepeatable;
import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.lookup.AnnotationMirrors;
import java.lang.annotation.Repeatable;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/**
 * Warns where a compiler that runs no plugins would silently ignore {@code AutoRepeatable}. It is
 * not part of {@link PostilProcessor}, since Gradle compiles everything again if an aggregating
 * processor reads an annotation with source retention.
 */
public final class AutoRepeatableProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(
        AutoRepeatable.class.getCanonicalName(),
        AutoRepeatable.ImplicitContainer.class.getCanonicalName());
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they are warnings under -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      round.getElementsAnnotatedWith(annotation).forEach(this::warnIfContainerIsMissing);
    }
    return true;
  }

  private void warnIfContainerIsMissing(Element element) {
    if (AnnotationMirrors.find(element, AutoRepeatable.class) != null
        && AnnotationMirrors.find(element, Repeatable.class) == null) {
      String message = CompilerMessage.PLUGIN_DID_NOT_RUN.format(element.getSimpleName());
      processingEnv.getMessager().printMessage(Diagnostic.Kind.WARNING, message, element);
    }
  }
}
