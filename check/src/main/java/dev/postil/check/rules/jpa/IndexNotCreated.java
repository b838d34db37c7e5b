package dev.postil.check.rules.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.jpa.Aggregates;
import dev.postil.check.jpa.MongoIndexes;
import dev.postil.check.jpa.Store;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import java.util.List;

@RuleInfo(
    id = "index-not-created",
    summary = "Nothing creates the index that a MongoDB document declares")
final class IndexNotCreated implements Rule<Application> {
  private static final String CAUSE =
      "The application does not create this index, so a unique one lets duplicates in. Spring Data"
          + " MongoDB creates declared indexes only when told to. Set"
          + " spring.data.mongodb.auto-index-creation to true, or in a"
          + " MongoConfigurationSupport, which ignores that key, override autoIndexCreation().";
  private static final String NO_DOCUMENT =
      "The application does not create this index, so a unique one lets duplicates in. Spring Data"
          + " MongoDB creates indexes only for a class with @Document. Add that to the class.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    List<Use> uses = path.uses(MongoIndexes.ANNOTATIONS);
    if (uses.isEmpty()) {
      return;
    }
    Answer created = MongoIndexes.areCreated(app);
    for (Use use : uses) {
      if (!Beans.of(app).isAmongTests(use.owner())
          && !path.references().any(use.type(), path::isOwn)) {
        if (created.isNo()) {
          verdicts.add(use.dead(CAUSE));
        } else if (created.isYes() && lacksDocument(use.owner(), app)) {
          verdicts.add(use.dead(NO_DOCUMENT));
        }
      }
    }
  }

  /** Whether a class is stored by itself, and neither is nor belongs to a {@code @Document}. */
  private static boolean lacksDocument(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    return Aggregates.of(app).maps(Store.MONGODB, type, root -> true, field -> false).isYes()
        && !MongoIndexes.areResolved(type, app).isYes()
        && path.concrete(type).stream()
            .noneMatch(each -> path.nearest(each, MongoIndexes.DOCUMENT).isPresent());
  }
}
