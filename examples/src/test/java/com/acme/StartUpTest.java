package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.acme.app.Application.Handler;
import com.acme.app.Application.Plugin;
import com.acme.app.Application.Secured;
import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.ClassPathResources;
import dev.postil.index.IndexedElement;
import dev.postil.index.ResourceFile;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StartUpTest {
  private final ClassLoader loader = getClass().getClassLoader();

  @Test
  void selectsAndLoads() {
    AnnotationIndex index = AnnotationIndex.scanPackages(loader, "com.acme");

    List<Class<? extends Plugin>> plugins =
        index.selectClasses().subtypesOf(Plugin.class).concrete().independent().load(loader);

    Search deep = Search.standard().withMetaAnnotations().withHierarchy();
    List<Method> unguarded =
        index
            .selectMethods()
            .annotatedWith(Handler.class, deep)
            .notAnnotatedWith(Secured.class, deep.withEnclosingElements())
            .load(loader);

    assertThat(plugins)
        .extracting(Class::getSimpleName)
        .containsExactly("Backup", "Cleaner", "Console", "Finder", "Format", "FuzzyFinder");
    assertThat(unguarded)
        .extracting(Method::getName)
        .containsExactly("toString", "accept", "sweep", "listen", "find");
  }

  @Test
  void goesOnWithoutWhatCannotBeLoaded() {
    AnnotationIndex index = AnnotationIndex.scanPackages(loader, "com.acme.app");
    Map<IndexedElement, Throwable> failures = new HashMap<>();

    List<Field> fields =
        index.selectFields().annotatedWith(Inject.class).load(loader, failures::put);

    assertThat(fields).extracting(Field::getName).containsExactly("latest", "draft", "customer");
    assertThat(failures).isEmpty();
  }

  @Test
  void findsResources() {
    Map<String, URL> scripts = new HashMap<>();

    for (ResourceFile script : ClassPathResources.find(loader, "db/**/*.sql")) {
      scripts.put(script.name(), script.url());
    }

    assertThat(scripts).containsOnlyKeys("db/schema.sql", "db/migration/V1.sql");
  }
}
