package dev.postil.cli.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipFile;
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
      if (holdsClasses(file)) {
        throw new CommandException(
            name
                + " is an archive or a class file, and would be overwritten; name the index after -o");
      }
      context.scan().save(file);
      return ExitStatus.SUCCESS;
    } catch (NoSuchFileException e) {
      throw new CommandException("cannot write " + name + ": its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new CommandException("cannot write " + name + ": permission denied");
    } catch (IOException | InvalidPathException e) {
      throw new CommandException(
          "cannot write "
              + name
              + ": "
              + (e instanceof FileSystemException file ? file.getReason() : e.getMessage()));
    }
  }

  /** Guards against {@code postil index -o *.jar}, which would overwrite the first jar. */
  private static boolean holdsClasses(Path file) {
    return Files.isRegularFile(file)
        && (file.toString()
                .toLowerCase(Locale.ROOT)
                .matches("(?s).*\\.(jar|war|ear|jmod|zip|class)")
            || isZip(file));
  }

  private static boolean isZip(Path file) {
    try {
      new ZipFile(file.toFile()).close();
      return true;
    } catch (IOException notAZip) {
      return false;
    }
  }
}
