package dev.postil.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Someone else's processor: it writes one class, and notes the annotations that it sees on one. */
@SupportedAnnotationTypes("*")
final class GeneratingProcessor extends AbstractProcessor {
  /** The annotations of the watched class in each round. */
  final List<String> seen = new ArrayList<>();

  private final String watched;
  private final String name;
  private final String source;

  GeneratingProcessor(String watched, String name, String source) {
    this.watched = watched;
    this.name = name;
    this.source = source;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (seen.isEmpty()) {
      try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
        out.write(source);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    seen.add(
        processingEnv.getElementUtils().getTypeElement(watched).getAnnotationMirrors().toString());
    return false;
  }
}
