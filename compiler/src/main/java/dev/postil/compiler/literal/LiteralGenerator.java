package dev.postil.compiler.literal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.postil.compiler.diagnostic.CompilerMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** Writes the requested literal classes round by round, and reports those that it cannot. */
public final class LiteralGenerator {
  /** A request put off to a later round, by name, since elements do not outlive their round. */
  private record Deferred(String origin, boolean isPackage, int index) {}

  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Set<Deferred> deferred = new LinkedHashSet<>();
  private final Set<ClassName> written = new HashSet<>();

  public LiteralGenerator(ProcessingEnvironment environment) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
  }

  /** Writes what {@code origins} ask for, and what earlier rounds had to put off. */
  public void write(Set<Element> origins, boolean lastRound) {
    List<Deferred> waiting = List.copyOf(deferred);
    deferred.clear();
    for (Deferred request : waiting) {
      Element origin =
          request.isPackage()
              ? elements.getPackageElement(request.origin())
              : elements.getTypeElement(request.origin());
      generate(origin, request.index(), lastRound);
    }
    for (Element origin : origins) {
      for (int i = 0; i < InstantiableRequest.annotationsOn(origin).size(); i++) {
        generate(origin, i, lastRound);
      }
    }
  }

  private void generate(Element origin, int index, boolean lastRound) {
    AnnotationMirror annotation = InstantiableRequest.annotationsOn(origin).get(index);
    PackageElement targetPackage = elements.getPackageOf(origin);
    Accessibility access = new Accessibility(elements, targetPackage);
    try {
      List<InstantiableRequest> requests =
          InstantiableRequest.of(annotation, origin, targetPackage);
      // All are made before any is written, so that a retry writes none twice.
      List<JavaFile> files = new ArrayList<>();
      for (InstantiableRequest request : requests) {
        files.add(new LiteralSourceFile(request, access).build(origin));
      }
      for (int i = 0; i < files.size(); i++) {
        save(requests.get(i), files.get(i));
      }
    } catch (CompilerMessage.ErrorException error) {
      error(String.valueOf(error.getMessage()), origin, annotation);
    } catch (UnresolvedTypeException unresolved) {
      // A request in a compact source file could not be found again by name.
      if (lastRound || (origin instanceof TypeElement type && access.isInCompactFile(type))) {
        error(String.valueOf(unresolved.getMessage()), origin, annotation);
      } else if (origin instanceof QualifiedNameable named) {
        boolean isPackage = origin.getKind() == ElementKind.PACKAGE;
        deferred.add(new Deferred(named.getQualifiedName().toString(), isPackage, index));
      }
    }
  }

  private void save(InstantiableRequest request, JavaFile file) {
    if (!written.add(request.name())) {
      throw CompilerMessage.NAME_IS_TAKEN.exception(request.name(), request.annotation());
    }
    try {
      file.writeTo(environment.getFiler());
    } catch (FilerException taken) {
      throw CompilerMessage.NAME_IS_TAKEN.exception(request.name(), request.annotation());
    } catch (IOException failure) {
      throw CompilerMessage.CANNOT_WRITE.exception(
          request.name(), String.valueOf(failure.getMessage()));
    }
  }

  private void error(String message, Element origin, AnnotationMirror annotation) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, message, origin, annotation);
  }
}
