package dev.postil.compiler;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Runs Eclipse's compiler in this JVM, with Postil on its processor path. */
final class Ecj {
  private Ecj() {}

  static Compilation compile(Path temp, String sources, Path... libraries) throws IOException {
    Path folder = Files.createTempDirectory(temp, "ecj");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<Path> classPath = new ArrayList<>(List.of(libraries));
    classPath.add(Jars.CORE);
    List<String> arguments = new ArrayList<>(List.of("-17", "-Xemacs", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes.toString(), "-s", classes.toString()));
    arguments.addAll(List.of("-cp", Jars.join(classPath)));
    arguments.addAll(List.of("-processorpath", Jars.join(Jars.PROCESSOR)));
    Sources.write(sources, folder.resolve("src")).forEach(file -> arguments.add(file.toString()));

    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null);
    return new Compilation(classes, output.toString().lines().toList());
  }
}
