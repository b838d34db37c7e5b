package dev.postil.cli.command;

import dev.postil.cli.arguments.Syntax;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipFile;

/** {@code postil index}. */
final class SaveIndex implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .summary("Save an index. Any command then takes that file in place of the paths.")
        .requiredFile("-o", "--output", "Where to save it.")
        .examples("postil index -o app.idx app.jar", "postil find Deprecated app.idx");
  }

  @Override
  public int run(Invocation invocation) {
    String name = invocation.value("--output", "");
    try {
      Path file = Path.of(name);
      if (holdsClasses(file)) {
        throw new Refusal(
            name
                + " is an archive or a class file, and would be overwritten; name the index after -o");
      }
      invocation.scan().save(file);
      return DONE;
    } catch (NoSuchFileException e) {
      throw new Refusal("cannot write " + name + ": its folder does not exist");
    } catch (AccessDeniedException e) {
      throw new Refusal("cannot write " + name + ": permission denied");
    } catch (IOException | InvalidPathException e) {
      throw new Refusal(
          "cannot write "
              + name
              + ": "
              + (e instanceof FileSystemException file ? file.getReason() : e.getMessage()));
    }
  }

  /** {@code postil index -o *.jar} must not cost the first jar. */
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
