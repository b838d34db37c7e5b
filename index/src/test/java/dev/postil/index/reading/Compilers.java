package dev.postil.index.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The compilers that can run inside a test. Each finds the classes that are in {@code out}. */
enum Compilers {
  JAVAC {
    @Override
    void compile(Path out, boolean parameters, String source) {
      Javac.compile(out, List.of(), parameters ? List.of("-parameters") : List.of(), source);
    }
  },
  ECJ {
    @Override
    void compile(Path out, boolean parameters, String source) throws IOException {
      Path file = Files.writeString(out.resolve(Javac.fileName(source) + ".java"), source);
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "-17",
                  "-proc:none",
                  "-nowarn",
                  "-encoding",
                  "UTF-8",
                  "-cp",
                  out.toString(),
                  "-d",
                  out.toString(),
                  file.toString()));
      if (parameters) {
        arguments.add("-parameters");
      }
      StringWriter log = new StringWriter();
      PrintWriter writer = new PrintWriter(log);
      boolean compiled =
          BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null);
      assertThat(compiled).as("%s", log).isTrue();
      Files.delete(file);
    }
  },
  GROOVY {
    @Override
    void compile(Path out, boolean parameters, String source) {
      CompilerConfiguration options = new CompilerConfiguration();
      options.setTargetDirectory(out.toFile());
      options.setClasspathList(List.of(out.toString()));
      options.setParameters(parameters);
      CompilationUnit unit = new CompilationUnit(options);
      unit.addSource(Javac.fileName(source) + ".groovy", source);
      unit.compile();
    }
  };

  abstract void compile(Path out, boolean parameters, String source) throws IOException;
}
