package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Access;
import dev.postil.Annotations;
import dev.postil.Hit;
import dev.postil.Search;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SearchingTest {
  @Test
  void findsRepeats() {
    List<Tag> tags = Annotations.findAll(Shop.class, Tag.class);
    Optional<Tag> first = Annotations.findFirst(Shop.class, Tag.class);
    Optional<Named> one = Annotations.findOne(Shop.class, Named.class);
    List<Annotation> asWritten = Annotations.list(Shop.class);

    assertThat(tags).extracting(Tag::value).containsExactly("orders", "public");
    assertThat(first).contains(tags.get(0));
    assertThat(one).isEmpty();
    assertThat(asWritten).isEqualTo(tags);
  }

  @Test
  void searchesDeeper() throws Exception {
    Method list = Shop.class.getDeclaredMethod("list");

    Search deep = Search.standard().withMetaAnnotations().withHierarchy();
    List<Route> routes = deep.findAll(list, Route.class);
    List<Hit<Route>> ways = deep.explain(list, Route.class);
    List<Field> fields = deep.fields(Shop.class, Inject.class);
    Access.open(fields);

    assertThat(routes).containsExactly(RouteLiteral.builder("/orders").order(1).build());
    assertThat(ways.get(0).origin()).isEqualTo(Orders.class.getMethod("list"));
    assertThat(fields.get(0).get(new Shop())).isEqualTo(List.of());
  }
}
