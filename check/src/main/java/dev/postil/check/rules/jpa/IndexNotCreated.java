package dev.postil.check.rules.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.jpa.MongoIndexes;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import java.util.List;

@RuleInfo(
    id = "index-not-created",
    summary = "Nothing creates the index that a MongoDB document declares")
final class IndexNotCreated implements Rule<Application> {
  private static final String CAUSE =
      "The application does not create this index, so a unique one lets duplicates in. Spring Data"
          + " MongoDB creates declared indexes only when told to. Set"
          + " spring.data.mongodb.auto-index-creation to true, or create them with an IndexResolver.";

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    List<Use> uses = path.uses(MongoIndexes.ANNOTATIONS);
    if (!uses.isEmpty() && MongoIndexes.areCreated(app).isNo()) {
      uses.stream()
          .filter(use -> !Beans.of(app).isAmongTests(use.owner()))
          .filter(use -> !path.references().any(use.type(), path::isOwn))
          .forEach(use -> verdicts.add(use.dead(CAUSE)));
    }
  }
}
