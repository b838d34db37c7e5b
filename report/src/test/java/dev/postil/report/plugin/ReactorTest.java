package dev.postil.report.plugin;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.build.TestRunner;
import dev.postil.check.build.TestRunner.Launcher;
import dev.postil.report.check.OptionNameStyle;
import dev.postil.report.plugin.BuildModule.Classes;
import dev.postil.report.plugin.BuildModule.Sibling;
import dev.postil.report.plugin.BuildModule.Tests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A build of {@code lib} and two applications that use it. {@code old} ships a library in which a
 * member that {@code lib} sets is gone, so only with that application is there a finding on it.
 */
class ReactorTest {
  private static final List<String> ALL = List.of("lib", "old", "fresh");
  private static final String IN_APPLICATION = "shop.Lib#job";
  private static final String ANYWHERE = "shop.Lib#isAudited()";

  @TempDir static Path root;
  private final List<String> log = new ArrayList<>();
  private final Map<String, Map<String, String>> options = new HashMap<>();
  private Path shared;

  @BeforeAll
  static void compile() throws IOException {
    String job =
        "package dep; import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) public @interface Job { %s }";
    compile("dep-1", "dep/Job", job.formatted(""));
    compile("dep-2", "dep/Job", job.formatted("int retries();"));
    compile(
        "lib",
        "shop/Lib",
        """
        package shop;
        public class Lib {
          @dep.Job(retries = 1)
          int job;
          @SuppressPostil("removed-member") @dep.Job(retries = 2) int accepted;
          boolean isAudited() {
            Class<?> type = getClass();
            return type.isAnnotationPresent(SuppressPostil.class);
          }
          @interface SuppressPostil { String value(); }
        }
        """);
    compile(
        "junit4",
        "org/junit/runners/Suite",
        "package org.junit.runners; import java.lang.annotation.*; public class Suite { @Retention(RetentionPolicy.RUNTIME) public @interface SuiteClasses { Class<?>[] value(); } }");
    compile("old", "shop/Old", "package shop; class Old { @dep.Job(retries = 1) int own; }");
    compile("fresh", "shop/Fresh", "package shop; class Fresh {}");
    compile(
        "tests",
        "shop/Tests",
        "package shop; class NewTest { @org.junit.jupiter.api.Test void runs() {} } class OldTest { @org.junit.Test public void runs() {} }"
            + " class Part { @org.junit.jupiter.api.Test void inSuite() {} } @org.junit.runners.Suite.SuiteClasses(Part.class) class All {}",
        compile(
            "junit4",
            "org/junit/Test",
            "package org.junit; import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) public @interface Test {}"));
  }

  @BeforeEach
  void nameASharedFile() throws IOException {
    shared = Files.createTempDirectory(root, "out").resolve("shared.txt");
    ALL.forEach(name -> options.put(name, new HashMap<>()));
  }

  @Test
  void aLibraryIsJudgedWithEachApplicationAndEachFindingIsReportedOnceAtItsLine() {
    assertThat(build(ALL)).isEmpty();
    assertThat(String.join("\n", log))
        .containsOnlyOnce("  shop.Lib#job  Lib.java:3  in lib/classes")
        .containsOnlyOnce("  shop.Lib#isAudited()  Lib.java:8  in lib/classes")
        .doesNotContain("split-package", "unused-suppression", root.toString());
  }

  @Test
  void aLibraryIsJudgedAloneIfItsUsersAreSkippedOrLeftOut() {
    build(List.of("lib"));
    assertThat(String.join("\n", log))
        .contains(ANYWHERE, "unused-suppression")
        .doesNotContain(IN_APPLICATION);

    log.clear();
    Stream.of("old", "fresh").forEach(name -> options.get(name).put("skip", "true"));
    build(ALL);
    assertThat(String.join("\n", log)).containsOnlyOnce(ANYWHERE).doesNotContain(IN_APPLICATION);
  }

  @Test
  void anApplicationFailsOnWarningsInItsLibraryUnlessThatNeverFails() {
    options.get("fresh").put("failOn", "warning");
    assertThat(build(ALL))
        .singleElement()
        .asString()
        .startsWith("Postil found 0 errors, 2 warnings (in lib)");

    options.get("lib").put("failOn", "never");
    assertThat(build(ALL)).isEmpty();
  }

  @Test
  void oneBaselineServesTheWholeBuildAndEachPartOfIt() throws IOException {
    setForAll("writeBaseline", shared);
    Files.writeString(shared, "removed-member shop.Deleted#job @dep.Job.retries()\n");
    build(ALL);
    String whole = Files.readString(shared);
    assertThat(whole.lines()).hasSize(4).noneMatch(line -> line.contains("Deleted"));

    for (String part : ALL) {
      build(List.of(part));
      assertThat(Files.readString(shared)).as(part).contains(whole.lines().toList());
    }
    Files.writeString(shared, whole);
    options.values().forEach(Map::clear);
    setForAll("baseline", shared);
    setForAll("failOn", "warning");
    log.clear();
    for (List<String> part :
        List.of(ALL, List.of("lib"), List.of("old"), List.of("lib", "fresh"))) {
      assertThat(build(part)).isEmpty();
    }
    assertThat(log).noneMatch(line -> line.contains("of the baseline"));

    Files.writeString(shared, whole + "removed-member shop.Old#mended @dep.Job.retries()\n");
    build(ALL);
    assertThat(log).containsOnlyOnce("  removed-member shop.Old#mended @dep.Job.retries()");
  }

  @Test
  void eachModulesOwnBaselineGetsItsFindingsAndHoldsWhenItIsLeftOut() throws IOException {
    ALL.forEach(
        name ->
            options
                .get(name)
                .put("writeBaseline", root.resolve(name + "/accepted.txt").toString()));
    build(ALL);
    assertThat(root.resolve("lib/accepted.txt"))
        .content()
        .contains(IN_APPLICATION, ANYWHERE)
        .doesNotContain("Old");

    ALL.forEach(
        name ->
            options.put(
                name,
                Map.of(
                    "failOn",
                    "warning",
                    "baseline",
                    root.resolve(name + "/accepted.txt").toString())));
    assertThat(build(ALL)).isEmpty();
    assertThat(build(List.of("old"))).isEmpty();
    assertThat(log).contains("0 errors, 0 warnings, 3 accepted, 1 suppressed");
  }

  @Test
  void oneReportHasAllModulesAndTellsIfTheBuildEndedEarly() throws IOException {
    setForAll("sarif", shared);
    build(ALL);
    assertThat(Files.readString(shared))
        .contains(
            "\"executionSuccessful\" : true",
            "\"lib/src/shop/Lib.java\"",
            "\"old/src/shop/Old.java\"")
        .containsOnlyOnce("\"fullyQualifiedName\" : \"shop.Lib#job\"");

    setForAll("failOn", "warning");
    assertThat(build(ALL)).isNotEmpty();
    assertThat(Files.readString(shared))
        .contains("\"executionSuccessful\" : false", "the build ended before it checked ");
  }

  @Test
  void aFailureDoesNotHideWhatIsKnownOfAModuleThatStillWaits() {
    setForAll("failOn", "warning");

    assertThat(build(ALL)).isNotEmpty();
    assertThat(String.join("\n", log)).contains("shop.Old#own").containsOnlyOnce(IN_APPLICATION);
  }

  @Test
  void theFirstApplicationThatHasAFaultyLibraryFailsAndTheReportHasTheFault() {
    setForAll("failOn", "warning");
    setForAll("sarif", shared);

    assertThat(build(List.of("lib", "fresh", "old")))
        .singleElement()
        .asString()
        .contains("1 warning (in lib)");
    assertThat(log).noneMatch(line -> line.contains("shop.Old"));
    assertThat(shared).content().contains(ANYWHERE, "the build ended before it checked old");
  }

  @Test
  void aPolicyThatSelectsNothingIsReportedThoughOneApplicationLacksWhatItNames()
      throws IOException {
    setForAll(
        "config",
        Files.writeString(
            root.resolve("partly.yaml"),
            "policies: [{id: p, select: {annotation: Job, kind: method, in: shop.Old}, require: Deprecated}]"));
    build(ALL);

    assertThat(String.join("\n", log))
        .containsOnlyOnce("it selects nothing")
        .doesNotContain("is in shop.Old");
  }

  @Test
  void aPolicyMustSelectSomethingInTheBuildButNotInEachApplication() throws IOException {
    Path config =
        Files.writeString(
            root.resolve("policies.yaml"),
            """
        policies:
          - {id: in-one, select: {annotation: Job, in: shop.Old}, require: Deprecated}
          - {id: in-none, select: {annotation: Job, kind: method}, require: Deprecated}
        """);
    setForAll("config", config);
    setForAll("html", shared);
    for (List<String> order : List.of(ALL, List.of("lib", "fresh", "old"))) {
      log.clear();
      assertThat(build(order)).isEmpty();
      assertThat(String.join("\n", log))
          .containsOnlyOnce("in-one: The policy requires @Deprecated here.")
          .containsOnlyOnce("cannot do its job")
          .containsOnlyOnce("in-none  policies.yaml:3  in policies.yaml: it selects nothing");
      assertThat(Files.readString(shared))
          .contains("Old#own", "@dep.Job(retries = 1) int own;", "Lib#job")
          .doesNotContain(root.toString());
    }
  }

  @Test
  void sourcesThatAreNotCompiledAreAGap() {
    BuildModule lib = module("lib");
    Classes none =
        new Classes(
            List.of(new File(lib.member().folder(), "none")),
            List.of(),
            lib.member().sourceRoots());
    Member strict = new Member(lib.member().folder(), List.of(), Map.of("failOn", "warning"));

    assertThat(
            run(
                new Reactor(List.of()),
                new BuildModule(
                    lib.buildRoot(), lib.buildFile(), strict, none, List.of(), List.of(), null)))
        .singleElement()
        .asString()
        .contains("the check is incomplete");
    assertThat(log)
        .contains(
            "note: nothing was checked in lib/none, since its sources are not compiled; compile them first");
  }

  @ParameterizedTest
  @CsvSource({
    "PLATFORM, .*, OldTest",
    "JUNIT_4, .*, NewTest",
    "PLATFORM_AND_JUNIT_4, .*, ''",
    "PLATFORM JUNIT_4, .*, ''",
    "OTHER, .*, NewTest OldTest",
    "JUNIT_4, .*IT, NewTest OldTest",
    "PLATFORM_AND_JUNIT_4, .*OldTest, NewTest"
  })
  void aTestIsNamedIfNoRunnerOfTheBuildRunsIt(String providers, String classes, String named) {
    List<TestRunner> runners =
        Stream.of(providers.split(" ", -1))
            .map(each -> new TestRunner("it", Launcher.valueOf(each), classes, ""))
            .toList();
    List<File> path = new ArrayList<>(List.of(classesOf("junit4")));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(each -> each.contains("junit-"))
        .map(File::new)
        .forEach(path::add);
    Tests tests = new Tests(new Classes(List.of(classesOf("tests")), path, List.of()), runners);
    BuildModule fresh = module("fresh");
    run(
        new Reactor(List.of()),
        new BuildModule(
            fresh.buildRoot(),
            fresh.buildFile(),
            fresh.member(),
            fresh.main(),
            List.of(tests),
            List.of(),
            null));

    assertThat(
            log.stream()
                .filter(line -> line.contains("#runs()"))
                .map(line -> line.replaceAll("  shop\\.|#.*", "")))
        .containsExactly(named.isEmpty() ? new String[0] : named.split(" ", -1));
    if (!classes.equals(".*")) {
      assertThat(log).noneMatch(line -> line.contains("Part#inSuite"));
    }
  }

  @Test
  void anAnalysisComesBackAsItWasStoredAndNamesNoAbsolutePath() throws IOException {
    Analysis found = new ModuleCheck(module("old"), OptionNameStyle.GRADLE).run(false);
    String stored = RecordJson.write(found);

    assertThat(RecordJson.read(stored, Analysis.class)).isEqualTo(found);
    assertThat(stored).contains(IN_APPLICATION).doesNotContain(root.toString());
  }

  private void setForAll(String option, Object value) {
    options.values().forEach(each -> each.put(option, value.toString()));
  }

  /** Builds some of the modules as Maven does, and returns the failure that ends it. */
  private List<String> build(List<String> built) {
    List<Reactor.Planned> plan = new ArrayList<>();
    for (String name : ALL) {
      Stream<String> users = name.equals("lib") ? Stream.of("old", "fresh") : Stream.of();
      plan.add(
          new Reactor.Planned(
              member(name, Map.of()),
              users.map(each -> root.resolve(each).toFile()).collect(toSet()),
              built.contains(name)));
    }
    Reactor reactor = new Reactor(plan);
    List<String> failure = List.of();
    for (int i = 0; i < built.size() && failure.isEmpty(); i++) {
      failure = run(reactor, module(built.get(i)));
    }
    return failure;
  }

  private List<String> run(Reactor reactor, BuildModule module) {
    Consumer<String> any = log::add;
    return reactor.apply(TaskRequest.toBytes(module), List.of(any, any, any, any)).stream()
        .toList();
  }

  private BuildModule module(String name) {
    List<File> path = List.of(classesOf("lib"), classesOf(name.equals("old") ? "dep-1" : "dep-2"));
    List<Sibling> siblings =
        name.equals("lib")
            ? List.of()
            : List.of(new Sibling(member("lib", Map.of()), List.of(classesOf("lib")), false));
    return new BuildModule(
        root.toFile(),
        root.resolve(name + "/pom.xml").toFile(),
        member(name, options.get(name)),
        new Classes(List.of(classesOf(name)), path, List.of()),
        List.of(),
        siblings,
        null);
  }

  private static Member member(String name, Map<String, String> options) {
    return new Member(
        root.resolve(name).toFile(), List.of(root.resolve(name + "/src").toFile()), options);
  }

  private static File classesOf(String module) {
    return root.resolve(module + "/classes").toFile();
  }

  private static File compile(String module, String file, String text, File... more)
      throws IOException {
    Path source = root.resolve(module + "/src/" + file + ".java");
    Files.createDirectories(source.resolveSibling(""));
    Files.writeString(source, text);
    String path =
        more.length == 0
            ? "" + classesOf("dep-2")
            : more[0] + File.pathSeparator + System.getProperty("java.class.path");
    String[] arguments = {"-proc:none", "-cp", path, "-d", "" + classesOf(module), "" + source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return classesOf(module);
  }
}
