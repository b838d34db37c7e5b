package dev.postil.index.search;

import static dev.postil.index.search.Fixture.META;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.core.annotation.MergedAnnotations.SearchStrategy.TYPE_HIERARCHY;

import dev.postil.Search;
import dev.postil.index.EnumConstant;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Scope;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;

/** Spring's own classes set few aliases, so this uses its annotations as an application does. */
class SpringApplicationTest {
  private static final Search DEEP = META.withHierarchy();
  private static final String PROGRAM =
      """
      package app;
      import org.springframework.context.annotation.*;
      import org.springframework.context.event.EventListener;
      import org.springframework.core.annotation.AliasFor;
      import org.springframework.stereotype.*;
      import org.springframework.web.bind.annotation.*;
      import org.springframework.web.context.annotation.*;
      @RequestMapping(method = RequestMethod.PUT, produces = "text/json") @interface PutJson {
        @AliasFor(annotation = RequestMapping.class, attribute = "path") String value() default "";
        @AliasFor(annotation = RequestMapping.class, attribute = "value") String at() default "";
        String name() default "no alias";
      }
      @PutJson @interface Upload { @AliasFor(annotation = PutJson.class, attribute = "at") String to(); }
      @Configuration @ComponentScan(excludeFilters = @ComponentScan.Filter(Service.class)) @interface Boot {
        @AliasFor(annotation = ComponentScan.class, attribute = "basePackages") String[] scan() default {};
        @AliasFor(annotation = Configuration.class) String value() default "";
      }
      @RequestMapping("/api") interface Api<T> { @PostMapping(path = "/save") void save(T value); }
      @RestController("orders") @RequestScope(proxyMode = ScopedProxyMode.NO) class Orders implements Api<String> {
        @GetMapping("/x") void list(@RequestParam("page") int page, @RequestParam(name = "n") int size) {}
        @DeleteMapping(path = {"/a", "/b"}, params = "force") void delete() {}
        @PatchMapping void patch() {}
        @PutJson("/json") void put() {}
        @Upload(to = "/file") void upload() {}
        public void save(String value) {}
      }
      @Boot(value = "main", scan = "app") class Main {
        @Bean({"a", "b"}) @Scope("prototype") Object bean() { return null; }
        @EventListener(String.class) void on() {}
      }
      @Service("more") @ComponentScan("a") @ComponentScan(basePackages = "b") class More extends Main {
        @Bean(name = "c") Object bean() { return null; }
      }
      """;

  private static Fixture fixture;

  @BeforeAll
  static void compile(@TempDir Path temp) throws Exception {
    fixture =
        Fixture.of(
            temp,
            PROGRAM,
            AliasFor.class,
            BeanFactory.class,
            Component.class,
            RequestMapping.class);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        RequestMapping.class,
        RequestParam.class,
        Component.class,
        ComponentScan.class,
        Scope.class,
        Bean.class,
        EventListener.class
      })
  void mergedValuesAreSprings(Class<? extends Annotation> type) {
    assertThat(fixture.compare(DEEP, type.getName())).isPositive();
    for (AnnotatedElement element : fixture.elements()) {
      if (!LiveElements.isOfBridge(element)) {
        List<? extends Annotation> springs =
            MergedAnnotations.from(element, TYPE_HIERARCHY).stream(type)
                .map(MergedAnnotation::synthesize)
                .toList();
        assertThat(DEEP.findAll(element, type)).as("%s", element).isEqualTo(springs);
      }
    }
  }

  @Test
  void aGetMappingIsARequestMappingWithItsPathAndMethod() {
    String mapping = RequestMapping.class.getName();

    assertThat(fixture.values(META, "Orders#list(int,int)", mapping, "path"))
        .containsExactly(List.of("/x"));
    assertThat(fixture.values(META, "Orders#list(int,int)", mapping, "method"))
        .containsExactly(List.of(new EnumConstant(RequestMethod.class.getName(), "GET")));
  }
}
