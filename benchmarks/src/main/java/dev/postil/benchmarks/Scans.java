package dev.postil.benchmarks;

import dev.postil.benchmarks.jobs.ClassGraphJob;
import dev.postil.benchmarks.jobs.FloorJob;
import dev.postil.benchmarks.jobs.JandexJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Scanning the corpus, as whole processes. */
final class Scans {
  static final List<String> POSTIL = List.of("postil-core", "postil-index", "asm-9");
  private static final List<String> JANDEX = List.of("jandex");

  private Scans() {}

  static void compare(Workspace workspace, Report report) throws IOException, InterruptedException {
    Path corpus = workspace.file("corpus");
    Path saved = workspace.file("postil.idx");
    Path savedByJandex = workspace.file("jandex.idx");
    Workspace.run(workspace.postil("index", "-o", saved, corpus));
    Workspace.run(workspace.job(JandexJob.class, JANDEX, "save", corpus, savedByJandex));
    Workspace.requireSameAnswer(
        List.of(
            Workspace.run(workspace.postil("find", "--count", "java.lang.Deprecated", corpus)),
            Workspace.run(workspace.postil("find", "--count", "java.lang.Deprecated", saved))),
        0);
    Map<String, Double> seconds =
        Workspace.medians(
            Map.of(
                "find", workspace.postil("find", "--count", "java.lang.Deprecated", corpus),
                "index", workspace.postil("index", "-o", saved, corpus),
                "saved", workspace.postil("find", "--count", "java.lang.Deprecated", saved),
                "launcher",
                    List.of(
                        workspace.root().resolve("postil").toString(),
                        "find",
                        "--count",
                        "java.lang.Deprecated",
                        corpus.toString()),
                "floor", workspace.job(FloorJob.class, List.of(), corpus),
                "ClassGraph", workspace.job(ClassGraphJob.class, List.of("classgraph"), corpus),
                "Jandex", workspace.job(JandexJob.class, JANDEX, "scan", corpus),
                "Jandex saved", workspace.job(JandexJob.class, JANDEX, "load", savedByJandex)),
            Workspace.Run::seconds);
    double find = Report.of(seconds, "find");
    double index = Report.of(seconds, "index");
    double floor = Report.of(seconds, "floor");
    boolean classGraphWins = Report.of(seconds, "ClassGraph") < Report.of(seconds, "Jandex");
    String best = classGraphWins ? "ClassGraph" : "Jandex";
    String other = classGraphWins ? "Jandex" : "ClassGraph";
    report.compare("`find --count` on the corpus", "s", find, best, Report.of(seconds, best));
    report.compare("`index` on the corpus", "s", index, best, Report.of(seconds, best));
    report.compare(
        "`find --count` on a saved index",
        "s",
        Report.of(seconds, "saved"),
        "Jandex",
        Report.of(seconds, "Jandex saved"));

    report.compare(
        "Size of the saved index",
        "MB",
        Files.size(saved) / 1e6,
        "Jandex",
        Files.size(savedByJandex) / 1e6);
    report.note("The slower peer on the corpus", other + ", %s s", Report.of(seconds, other));
    report.note(
        "The floor",
        "%s s; `find` takes %s times that, and `index` %s times",
        floor,
        find / floor,
        index / floor);
    report.note("`find --count` through `./postil`", "%s s", Report.of(seconds, "launcher"));
  }
}
