package dev.postil.check.rules.imports;

import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.jpa.Entities;
import dev.postil.check.jpa.Store;
import dev.postil.check.json.Mapper;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@RuleInfo(
    id = "wrong-import",
    summary = "Another library's annotation stands for the one of the same name")
final class WrongImport implements Rule<Application> {
  private static final String CAUSE =
      "@%s is not read here, so %s. The annotation that would be read has the same simple name. Import %s instead.";
  private static final String S = "org.springframework.";
  private static final String DATA = Store.DATA;

  /** Tells how sure it is that a namesake stands where the right annotation was meant. */
  private interface Place {
    /** Yes gives a finding, unknown a note, and no nothing. */
    Answer.Truth of(ElementNode element, StoredAnnotation written, Application app);
  }

  /**
   * A reader's annotations, and where it looks for them.
   *
   * @param right the names that are read. Only those on the path count.
   */
  private record Row(List<String> right, String effect, Place place) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(
              Stream.of(
                      "NotNull",
                      "NotEmpty",
                      "NotBlank",
                      "Size",
                      "Pattern",
                      "Email",
                      "Min",
                      "Max",
                      "Positive",
                      "Negative")
                  .flatMap(name -> Names.standard("validation.constraints." + name).stream())
                  .toList(),
              "invalid values pass",
              Places::validated),
          new Row(Entities.TRANSIENT, "the property is stored", Places::storedByJpa),
          new Row(
              Names.standard(
                  "persistence.Id",
                  "persistence.Version",
                  "persistence.Column",
                  "persistence.Embedded",
                  "persistence.Table"),
              "the mapping does not apply",
              Places::storedByJpa),
          new Row(
              List.of(DATA + "annotation.Transient"),
              "the property is stored",
              Places::storedBySpringData),
          new Row(
              Names.in(DATA + "annotation.", "Id", "Version"),
              "the mapping does not apply",
              Places::storedBySpringData),
          new Row(
              Names.in(DATA + "relational.core.mapping.", "Table", "Column"),
              "the mapping does not apply",
              Places::inTable),
          new Row(
              List.of(S + "beans.factory.annotation.Value"),
              "nothing is injected",
              Places::injected),
          new Row(
              List.of(Endpoints.BIND + "RequestBody"),
              "the object is not filled from the body",
              Places::boundByHandler),
          new Row(
              List.of(Mapper.JACKSON + "JsonIgnore"),
              "the property is written",
              Places::writtenByJackson),
          new Row(
              List.of("org.apache.ibatis.annotations.Param"),
              "the statement does not find the parameter by this name",
              Places::ofMapper));

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Map<String, List<String>> bySimpleName =
        path.annotationTypes("").stream().collect(Collectors.groupingBy(Names::simple));
    for (Row row : ROWS) {
      Set<String> done = new HashSet<>();
      for (String right : row.right()) {
        String simple = Names.simple(right);
        if (path.has(right) && done.add(simple)) {
          List<String> twins =
              row.right().stream().filter(each -> Names.simple(each).equals(simple)).toList();
          Set<String> namesakes = new HashSet<>(bySimpleName.getOrDefault(simple, List.of()));
          namesakes.removeAll(twins);
          judge(row, right, twins, namesakes, app, verdicts);
        }
      }
    }
  }

  private static void judge(
      Row row,
      String right,
      List<String> twins,
      Set<String> namesakes,
      Application app,
      List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (ClassNode type : Places.ownUsers(namesakes, path)) {
      for (ElementNode element : type.annotatedElements()) {
        for (StoredAnnotation written : element.stored()) {
          if (namesakes.contains(written.type())
              && !(element instanceof TypeUseNode)
              && !CompilerCopiedAnnotations.isInAddedMember(element)) {
            Answer.Truth meant = row.place().of(element, written, app);
            if (meant != Answer.Truth.NO
                && !hasAny(element, twins, path)
                && !path.references().any(written.type(), path::isOwn)) {
              String cause = CAUSE.formatted(written.type(), row.effect(), right);
              Verdict.Kind kind =
                  meant == Answer.Truth.YES ? Verdict.Kind.DEAD : Verdict.Kind.DOUBT;
              verdicts.add(
                  Verdict.of(kind, element, written.type(), cause)
                      .at(CompilerCopiedAnnotations.original(element, written.type())));
            }
          }
        }
      }
    }
  }

  /** Whether the element, or another member of its property, has the right annotation too. */
  private static boolean hasAny(ElementNode element, List<String> annotations, ClassPath path) {
    return path.nearest(element, annotations).isPresent()
        || (element instanceof MemberNode member
            && Accessors.of(member.type(), Accessors.property(member)).stream()
                .anyMatch(each -> path.isOn(each, annotations)));
  }
}
