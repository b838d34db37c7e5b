package dev.postil.gradle;

import dev.postil.report.plugin.BuildLog;
import java.io.File;
import javax.inject.Inject;
import org.gradle.api.logging.Logger;
import org.gradle.api.logging.Logging;
import org.gradle.api.provider.Property;
import org.gradle.workers.WorkAction;
import org.gradle.workers.WorkParameters;

/** Runs the rules in a worker. */
abstract class CheckWork implements WorkAction<CheckWork.Parameters> {
  interface Parameters extends WorkParameters {
    Property<byte[]> getRequest();

    Property<File> getUserHome();
  }

  @Inject
  public CheckWork() {}

  @Override
  public void execute() {
    Logger logger = Logging.getLogger(PostilAnalyze.class);
    IsolatedChecker.run(
        getParameters().getRequest().get(),
        new BuildLog(logger::lifecycle, logger::warn, logger::error, logger::quiet),
        getParameters().getUserHome().get());
  }
}
