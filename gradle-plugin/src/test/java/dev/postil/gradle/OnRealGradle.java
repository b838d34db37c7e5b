package dev.postil.gradle;

import java.util.List;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Leaves a test class out, and says so, if no Gradle is named. Stops the daemons after the run. */
final class OnRealGradle implements ExecutionCondition, BeforeAllCallback {
  /** For {@code @MethodSource}. */
  static final String EACH = "dev.postil.gradle.OnRealGradle#gradles";

  static List<Gradle> gradles() {
    return Gradle.ALL;
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (!Gradle.ALL.isEmpty()) {
      return ConditionEvaluationResult.enabled("Gradle is installed");
    }
    String reason =
        context.getRequiredTestClass().getSimpleName()
            + " is left out: it needs Gradle. Run .ci/run, or add -Dgradle.launchers=/path/to/bin/gradle";
    System.out.println(reason);
    return ConditionEvaluationResult.disabled(reason);
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    AutoCloseable stop = () -> Gradle.ALL.forEach(Gradle::stop);
    context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(Gradle.class, key -> stop);
  }
}
