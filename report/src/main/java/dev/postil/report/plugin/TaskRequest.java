package dev.postil.report.plugin;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;

/** What a Gradle task asks of the checker, which is in another class loader or another JVM. */
public sealed interface TaskRequest extends Serializable {
  /**
   * Runs the rules, and stores what they find.
   *
   * @param isUsed whether other projects check this one as a part of theirs
   */
  record Analyze(BuildModule module, boolean isUsed, File output) implements TaskRequest {}

  /**
   * Reports what was found in a project, and writes its files.
   *
   * @param members the projects that share a file with it, and itself, in the build's order
   * @param analyses the outputs of them and of all that use them, in the build's order
   */
  record Report(BuildModule module, List<Member> members, List<File> analyses)
      implements TaskRequest {}

  /** Class loaders share no class but the JDK's, so values go between them as bytes. */
  static byte[] toBytes(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Reads what {@link #toBytes} gave in this build. */
  static <T> T fromBytes(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("All projects must use one version of Postil", e);
    }
  }
}
