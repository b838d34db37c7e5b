package dev.postil.index.paths;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.PackageInfo;
import dev.postil.index.Use;
import java.util.ArrayList;
import java.util.List;

/** What an index answers, as lines that can be compared. */
public final class Answers {
  private static final Search DEEP =
      Search.standard().withMetaAnnotations().withHierarchy().withLegacyContainers();

  private Answers() {}

  /** The classes and their annotations, whatever place they came from. */
  static List<String> contents(AnnotationIndex index) {
    List<String> lines = new ArrayList<>();
    index.classes().forEach(type -> lines.add(type.id()));
    index.annotatedElements().forEach(element -> lines.add(describe(element)));
    lines.sort(null);
    return lines;
  }

  /** The answer to every kind of query in both views, in order and with places. */
  public static List<String> all(AnnotationIndex index) {
    List<String> lines = new ArrayList<>();
    for (AnnotationIndex view : List.of(index, index.runtimeView())) {
      view.annotatedElements().forEach(each -> lines.add(describe(each) + " " + each.source()));
      for (IndexedElement type : view.classes()) {
        lines.add(type + " " + type.superclass() + type.interfaces() + view.subtypes(type.id()));
        outline(type, lines);
        lines.add(view.element(type.id()).toString());
      }
      view.annotationTypes().forEach(type -> lines.addAll(uses(view, type)));
      lines.add(view.useCounts().toString());
      for (PackageInfo<?> each : view.packages()) {
        lines.add(each + " " + each.source() + " " + each.isSealed() + " " + each.annotations());
        lines.add(each.implementationTitle() + " " + each.implementationVersion());
      }
    }
    index.check().forEach(finding -> lines.add(finding.toString()));
    lines.add(index.sources() + " " + index.problems() + " " + index.size());
    return lines;
  }

  /** The uses of one annotation, by the standard search and by the deepest. */
  static List<String> uses(AnnotationIndex index, String annotation) {
    List<String> lines = new ArrayList<>();
    for (Search search : List.of(Search.standard(), DEEP)) {
      for (Use use : index.query(annotation).with(search).uses()) {
        lines.add(use.element().id() + " " + use.annotation() + " " + use.origin() + use.path());
      }
    }
    return lines;
  }

  static List<String> classes(AnnotationIndex index) {
    return index.classes().stream().map(IndexedElement::id).toList();
  }

  static List<String> problems(AnnotationIndex index) {
    return index.problems().stream().map(problem -> problem.kind() + " " + problem).toList();
  }

  private static void outline(IndexedElement element, List<String> lines) {
    lines.add(describe(element) + element.modifiers() + element.name() + element.typeName());
    lines.add(element.owner() + " " + element.writtenAnnotations());
    element.annotations().forEach(each -> lines.add(each.retention() + " " + each.values()));
    element.members().forEach(part -> outline(part, lines));
    element.parameters().forEach(part -> outline(part, lines));
    element.typeUses().forEach(part -> outline(part, lines));
  }

  private static String describe(IndexedElement element) {
    return "%s %s %s %s"
        .formatted(
            element.id(), element.kind(), element.position().orElse(""), element.annotations());
  }
}
