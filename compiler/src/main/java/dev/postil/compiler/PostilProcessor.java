package dev.postil.compiler;

import dev.postil.Instantiable;
import dev.postil.compiler.literal.LiteralGenerator;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The processor for {@code Instantiable}. It needs no flags and nothing of javac, so any compiler
 * can run it.
 *
 * <p>To Gradle it is aggregating, so every build that compiles anything writes the literals again.
 * A literal copies the constants in its annotation's defaults, and Gradle would not write an
 * isolating processor's class again when one of those changes. Gradle then passes unchanged
 * requests as class files, which is why the supported annotations have class retention.
 */
public final class PostilProcessor extends AbstractProcessor {
  @SuppressWarnings("NullAway.Init") // The compiler calls init first.
  private LiteralGenerator literals;

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    literals = new LiteralGenerator(environment);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(
        Instantiable.class.getCanonicalName(),
        Instantiable.For.class.getCanonicalName(),
        Instantiable.For.Container.class.getCanonicalName());
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they are warnings under -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<Element> annotated = new LinkedHashSet<>();
    annotations.forEach(annotation -> annotated.addAll(round.getElementsAnnotatedWith(annotation)));
    literals.write(annotated, round.processingOver());
    return true;
  }
}
