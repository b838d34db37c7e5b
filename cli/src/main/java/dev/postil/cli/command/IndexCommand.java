package dev.postil.cli.command;

import dev.postil.report.OutputFiles;
import dev.postil.report.ReportException;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import picocli.CommandLine.Model.OptionSpec;

/** {@code postil index}. */
final class IndexCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Save an index. Any command then takes that file in place of the paths.")
        .option(
            OptionSpec.builder("-o", "--output")
                .paramLabel("FILE")
                .type(File.class)
                .required(true)
                .description("Where to save it."))
        .examples("postil index -o app.idx app.jar", "postil find Deprecated app.idx");
  }

  @Override
  public ExitStatus run(CommandContext context) {
    String name = context.value("--output", "");
    try {
      Path file = Path.of(name);
      OutputFiles.refuseInputOfIndex("-o", file, InputOptions.namedFiles(context));
      context.scan().save(file);
      return ExitStatus.SUCCESS;
    } catch (NoSuchFileException e) {
      throw new ReportException("cannot write " + name + ": its folder does not exist");
    } catch (IOException | InvalidPathException e) {
      throw new ReportException("cannot write " + name + ": " + OutputFiles.reason(e));
    }
  }
}
