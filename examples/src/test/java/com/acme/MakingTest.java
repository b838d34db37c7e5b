package com.acme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.postil.Annotations;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MakingTest {
  @Test
  void makesInstancesAtRunTime() throws Exception {
    Marker m = Annotations.of(Marker.class);
    Named n = Annotations.ofValue(Named.class, "db");
    Route a = Annotations.of(Route.class, Map.of("path", "/a"));
    Route b = Annotations.builder(Route.class).set("path", "/a").set(Route::order, 3).build();
    Route c = Annotations.toBuilder(b).set("order", 4).build();
    Map<String, Object> values = Annotations.values(c);

    assertThat(m).hasToString("@com.acme.Marker");
    assertThat(n.value()).isEqualTo("db");
    assertThat(a).hasToString("@com.acme.Route(order=0, path=\"/a\")");
    assertThat(values).isEqualTo(Map.of("path", "/a", "order", 4));
  }

  @Test
  void refusesAValueOfAnotherType() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.of(Route.class, Map.of("path", "/a", "order", 3L)))
        .withMessage(
            "@com.acme.Route: member 'order' was given 3L (java.lang.Long), but needs an int");
  }

  @Test
  void anInstanceEqualsTheJdks() throws Exception {
    Route route = Annotations.of(Route.class, Map.of("path", "/orders/open"));

    assertThat(Shop.class.getMethod("open").getAnnotation(Route.class)).isEqualTo(route);
  }

  @Test
  void makesInstancesWithGeneratedFactories() {
    Route a = RouteLiteral.of("/a");
    Route b = RouteLiteral.builder("/a").order(3).build();

    assertThat(Annotations.toBuilder(a).set("order", 3).build()).isEqualTo(b);
  }
}
