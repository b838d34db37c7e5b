package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An annotation of a feature that the Spring on this path reads.
 *
 * @param reader the framework, its version and its jar, for messages
 */
public record SpringFeatureAnnotation(String name, SpringFeature feature, String reader) {
  /** The ones in use on the path, except Jakarta's where another framework may handle them. */
  public static List<SpringFeatureAnnotation> on(ClassPathQueries path) {
    List<SpringFeatureAnnotation> all = new ArrayList<>();
    for (SpringFeature feature : KnownFrameworks.FEATURES) {
      for (String name : feature.annotations()) {
        ClassNode reader = path.references().first(name, feature.framework()::has).orElse(null);
        if (reader != null && !path.meta().startingWith(name).isEmpty()) {
          SpringFeatureAnnotation found =
              new SpringFeatureAnnotation(name, feature, feature.framework().describe(reader));
          if (!found.isStandard()
              || !(path.hasUnseenReader(name) || found.isReadOutsideSpring(path))) {
            all.add(found);
          }
        }
      }
    }
    return all;
  }

  /** Whether it is Jakarta's, which a server may read too. */
  public boolean isStandard() {
    return name.startsWith("jakarta.") || name.startsWith("javax.");
  }

  /** The evidence and the mend when none of these uses of its enablers switches it on. */
  public String offMessage(List<AnnotationNode> enablers) {
    for (AnnotationNode enabler : enablers) {
      Optional<String> other = SpringFeature.Enabler.namedBy(enabler);
      if (other.isPresent()) {
        return "%s names %s, which %s then reads instead. Use that one, or name none."
            .formatted(
                Verdict.written(enabler.type().name()), Verdict.written(other.get()), reader);
      }
    }
    SpringFeature.Enabler recommended = feature.enablers().get(0);
    String flag = recommended.flag().isEmpty() ? "" : "(" + recommended.flag() + " = true)";
    return "%s needs it switched on, and nothing on the path does that. Add %s%s to a configuration class."
        .formatted(reader, Verdict.written(recommended.annotation()), flag);
  }

  public boolean isReadOutsideSpring(ClassPathQueries path) {
    return path.references().any(name, type -> !KnownFrameworks.isSpringProject(type));
  }

  /** How a use reaches an element, if it is not simply written there. */
  public static String route(ElementNode element, SearchMatch<ElementNode, AnnotationNode> use) {
    String through =
        use.path().isEmpty() ? "" : "through " + Verdict.written(use.path().get(0).type().name());
    String from = use.origin().equals(element) ? "" : "from " + use.origin().type().name();
    return (through + " " + from).strip();
  }
}
