package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.acme.app.Application.Entity;
import com.acme.app.Application.FuzzyFinder;
import com.acme.app.Application.Handler;
import com.acme.app.Application.Job;
import com.acme.app.Application.Plugin;
import com.acme.app.Application.Secured;
import com.acme.app.Application.Worker;
import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.ClassPathResources;
import dev.postil.index.IndexedElement;
import dev.postil.index.ResourceFile;
import io.github.classgraph.ClassGraph;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;
import org.reflections.Reflections;
import org.reflections.scanners.Scanners;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.util.ClassUtils;

/** Runs both sides of each idiom in {@code docs/migrating.md}. */
class MigratingTest {
  private final ClassLoader loader = getClass().getClassLoader();

  private static void assertSame(Collection<?> before, List<?> after, int size) {
    assertThat(new ArrayList<Object>(after))
        .containsExactlyInAnyOrderElementsOf(before)
        .hasSize(size);
  }

  @Test
  void reflectionsFindsAnnotatedClasses() {
    var reflections = new Reflections("com.acme.app");
    var before = reflections.getTypesAnnotatedWith(Entity.class, true);

    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var after = index.selectClasses().annotatedWith(Entity.class).load(loader);

    assertSame(before, after, 4);
  }

  @Test
  void reflectionsFindsSubtypes() {
    var reflections = new Reflections("com.acme.app");
    var before = reflections.getSubTypesOf(Plugin.class);

    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var after = index.selectClasses().subtypesOf(Plugin.class).load(loader);

    assertSame(before, after, 12);
  }

  @Test
  void reflectionsFindsConcreteSubtypes() {
    var reflections = new Reflections("com.acme.app");
    var before =
        reflections.getSubTypesOf(Plugin.class).stream()
            .filter(type -> !Modifier.isAbstract(type.getModifiers()))
            .toList();

    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var after = index.selectClasses().subtypesOf(Plugin.class).concrete().load(loader);

    assertSame(before, after, 10);
  }

  @Test
  void reflectionsFindsAnnotatedMethods() {
    var reflections = new Reflections("com.acme.app", Scanners.MethodsAnnotated);
    var before =
        reflections.getMethodsAnnotatedWith(Handler.class).stream()
            .filter(method -> !method.isBridge())
            .toList();

    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var after = index.selectMethods().annotatedWith(Handler.class).load(loader);

    assertSame(before, after, 5);
  }

  @Test
  void classGraphFindsMetaAnnotatedClasses() {
    List<Class<?>> before;
    try (var scan = new ClassGraph().enableAllInfo().acceptPackages("com.acme.app").scan()) {
      before = scan.getClassesWithAnnotation(Job.class).loadClasses();
    }

    var meta = Search.standard().withMetaAnnotations();
    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var after = index.selectClasses().annotatedWith(Job.class, meta).load(loader);

    assertSame(before, after, 7);
  }

  @Test
  void classGraphFindsImplementations() {
    List<Class<Plugin>> before;
    try (var scan =
        new ClassGraph().ignoreClassVisibility().acceptPackages("com.acme.app").scan()) {
      var concrete = scan.getClassesImplementing(Plugin.class).filter(type -> !type.isAbstract());
      before = concrete.loadClasses(Plugin.class);
    }

    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var after = index.selectClasses().subtypesOf(Plugin.class).concrete().load(loader);

    assertSame(before, after, 10);
  }

  @Test
  void classGraphFindsAnnotatedFields() {
    var before = new ArrayList<Field>();
    try (var scan = new ClassGraph().enableAllInfo().acceptPackages("com.acme.app").scan()) {
      for (var type : scan.getClassesWithFieldAnnotation(Inject.class)) {
        var fields = type.getDeclaredFieldInfo().filter(field -> field.hasAnnotation(Inject.class));
        fields.forEach(field -> before.add(field.loadClassAndGetField()));
      }
    }

    var meta = Search.standard().withMetaAnnotations();
    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var after = index.selectFields().annotatedWith(Inject.class, meta).load(loader);

    assertSame(before, after, 4);
  }

  @Test
  void classGraphReadsValues() {
    var before = new ArrayList<Object>();
    try (var scan = new ClassGraph().enableAllInfo().acceptPackages("com.acme.app").scan()) {
      for (var type : scan.getClassesWithAnnotation(Entity.class)) {
        before.add(type.getAnnotationInfo(Entity.class).getParameterValues().getValue("table"));
      }
    }

    var meta = Search.standard().withMetaAnnotations();
    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var uses = index.query(Entity.class).with(meta).uses();
    var after = uses.stream().map(use -> use.annotation().value("table")).toList();

    assertSame(before, after, 5);
  }

  @Test
  void springFindsAnnotatedComponents() throws ClassNotFoundException {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(Job.class));
    var before = new ArrayList<Class<?>>();
    for (var bean : scanner.findCandidateComponents("com.acme.app")) {
      before.add(ClassUtils.forName(bean.getBeanClassName(), loader));
    }

    var meta = Search.standard().withMetaAnnotations();
    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var jobs = index.selectClasses().annotatedWith(Job.class, meta);
    var after = jobs.concrete().independent().load(loader);

    assertSame(before, after, 4);
  }

  @Test
  void springFindsAssignableComponents() throws ClassNotFoundException {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AssignableTypeFilter(Plugin.class));
    scanner.addExcludeFilter(new AnnotationTypeFilter(Secured.class));
    var before = new ArrayList<Class<?>>();
    for (var bean : scanner.findCandidateComponents("com.acme.app")) {
      before.add(ClassUtils.forName(bean.getBeanClassName(), loader));
    }

    var meta = Search.standard().withMetaAnnotations();
    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    var plugins = index.selectClasses().subtypesOf(Plugin.class).concrete().independent();
    var after = plugins.notAnnotatedWith(Secured.class, meta).load(loader);

    assertSame(before, after, 4);
  }

  @Test
  void reflectionsAlsoFollowsMetaAnnotationsAndSubtypes() {
    Search deep = Search.standard().withMetaAnnotations().withHierarchy();
    AnnotationIndex index = AnnotationIndex.scanPackages(loader, "com.acme.app");

    assertSame(
        new Reflections("com.acme.app").getTypesAnnotatedWith(Job.class),
        index.selectClasses().annotatedWith(Job.class, deep).load(loader),
        8);
  }

  @Test
  void reflectionsAlsoGivesTheClassesOnTheWayToASupertype() {
    var index = AnnotationIndex.scanPackages(loader, "com.acme.app");

    assertThat(new Reflections("com.acme.app").getSubTypesOf(Runnable.class))
        .containsExactlyInAnyOrder(Worker.class, Thread.class);
    assertSame(
        List.of(Worker.class), index.selectClasses().subtypesOf(Runnable.class).load(loader), 1);
  }

  @Test
  void classGraphTakesAProtectedClassForPublic() {
    var before = new ArrayList<Class<?>>();
    try (var scan = new ClassGraph().enableClassInfo().acceptPackages("com.acme.app").scan()) {
      before.addAll(scan.getClassesImplementing(Plugin.class).loadClasses());
    }
    var plugins =
        AnnotationIndex.scanPackages(loader, "com.acme.app")
            .selectClasses()
            .subtypesOf(Plugin.class);

    assertThat(before.removeIf(type -> Modifier.isProtected(type.getModifiers()))).isTrue();
    assertSame(before, plugins.publicOnly().load(loader), 7);
  }

  @Test
  void classGraphAlsoGivesTheClassesThatInheritAnAnnotatedMember() {
    var before = new ArrayList<Class<?>>();
    try (var scan = new ClassGraph().enableAllInfo().acceptPackages("com.acme.app").scan()) {
      before.addAll(scan.getClassesWithMethodAnnotation(Handler.class).loadClasses());
    }
    var meta = Search.standard().withMetaAnnotations();
    var classes = AnnotationIndex.scanPackages(loader, "com.acme.app").selectClasses();

    assertThat(before.remove(FuzzyFinder.class)).isTrue();
    assertSame(before, classes.withMemberAnnotatedWith(Handler.class, meta).load(loader), 4);
  }

  @Test
  void theJdksClassesAreFoundWhereTheyAreAskedFor() {
    List<String> before;
    try (var scan =
        new ClassGraph()
            .enableSystemJarsAndModules()
            .ignoreClassVisibility()
            .acceptPackages("java.util.zip")
            .scan()) {
      before = scan.getClassesImplementing(Checksum.class).getNames();
    }

    assertThat(before).contains("java.util.zip.CRC32");
    for (var index :
        List.of(
            AnnotationIndex.scanPackages(loader, "com.acme.app", "java.util.zip"),
            AnnotationIndex.builder().add("jrt:/").inPackages("java.util.zip").scan())) {
      assertThat(index.subtypes(Checksum.class.getName()))
          .map(IndexedElement::id)
          .containsExactlyInAnyOrderElementsOf(before);
    }
  }

  @Test
  void classGraphAndReflectionsFindResources() {
    var after =
        ClassPathResources.find(loader, "db/**/*.sql").stream().map(ResourceFile::name).toList();

    assertSame(new Reflections("db", Scanners.Resources).getResources(".*\\.sql"), after, 2);
    try (var scan = new ClassGraph().acceptPaths("db").scan()) {
      assertSame(scan.getResourcesMatchingWildcard("db/**.sql").getPaths(), after, 2);
    }
  }

  @Test
  void postilsSideNeverHasMoreLinesOrStatements() throws IOException {
    List<String[]> idioms =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/migrating.md")))
            .results()
            .map(block -> block.group(1).split("\n\n// Postil\n", -1))
            .toList();

    assertThat(idioms).hasSize(10);
    for (String[] sides : idioms) {
      String before = sides[0].substring(sides[0].indexOf('\n') + 1);
      assertThat(sides[1].lines().count()).as(before).isLessThanOrEqualTo(before.lines().count());
      assertThat(statements(sides[1])).as(before).isLessThanOrEqualTo(statements(before));
    }
  }

  private static long statements(String code) {
    return code.chars().filter(each -> each == ';' || each == '{').count();
  }
}
