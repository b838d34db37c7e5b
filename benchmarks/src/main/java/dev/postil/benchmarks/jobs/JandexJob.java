package dev.postil.benchmarks.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jboss.jandex.CompositeIndex;
import org.jboss.jandex.Index;
import org.jboss.jandex.IndexReader;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.IndexWriter;
import org.jboss.jandex.Indexer;

/**
 * Counts the uses of {@code @Deprecated} with Jandex. Arguments: {@code scan FOLDER}, {@code save
 * FOLDER FILE} or {@code load FILE}.
 */
public final class JandexJob {
  private JandexJob() {}

  public static void main(String[] args) throws Exception {
    Path input = Path.of(args[1]);
    IndexView index =
        switch (args[0]) {
          case "scan" -> scan(input);
          case "save" -> save(input, Path.of(args[2]));
          default -> load(input);
        };
    System.out.println(index.getAnnotations(Deprecated.class).size());
  }

  /** An indexer is for one thread, so each jar gets its own. */
  static IndexView scan(Path folder) throws Exception {
    return CompositeIndex.create(
        Corpus.<IndexView>forEachJar(folder, jar -> add(new Indexer(), jar).complete()));
  }

  /** One index for all jars, which answers faster than one for each. */
  static Index indexAsOne(Path folder) throws IOException {
    Indexer indexer = new Indexer();
    for (Path jar : Corpus.jars(folder)) {
      add(indexer, jar);
    }
    return indexer.complete();
  }

  private static Index save(Path folder, Path file) throws IOException {
    Index index = indexAsOne(folder);
    try (OutputStream out = Files.newOutputStream(file)) {
      new IndexWriter(out).write(index);
    }
    return index;
  }

  static Index load(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new IndexReader(in).read();
    }
  }

  private static Indexer add(Indexer indexer, Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
          try (InputStream in = zip.getInputStream(entry)) {
            indexer.index(in);
          }
        }
      }
    }
    return indexer;
  }
}
