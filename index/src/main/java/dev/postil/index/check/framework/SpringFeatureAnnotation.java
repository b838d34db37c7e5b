package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.search.SearchMatch;
import java.util.ArrayList;
import java.util.List;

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

  /** Whether it is Jakarta's rather than Spring's own. */
  public boolean isStandard() {
    return !name.startsWith("org.springframework.");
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
