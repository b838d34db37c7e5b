package dev.postil.gradle;

import javax.inject.Inject;
import org.gradle.api.provider.Property;
import org.gradle.workers.WorkAction;
import org.gradle.workers.WorkParameters;

/** Runs the check in a worker's JVM. */
abstract class CheckWork implements WorkAction<CheckWork.Parameters> {
  interface Parameters extends WorkParameters {
    Property<CheckRequest> getRequest();
  }

  @Inject
  public CheckWork() {}

  @Override
  public void execute() {
    getParameters().getRequest().get().run();
  }
}
