package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.postil.TypeRef;
import dev.postil.TypeRefs;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypesTest {
  @Test
  void resolvesAType() throws Exception {
    Returns returns = Orders.class.getMethod("open").getAnnotation(Returns.class);
    ObjectMapper mapper = new ObjectMapper();
    String json = "[{\"item\": \"tea\"}]";

    Type type = TypeRefs.resolve(returns.value());
    TypeRef back = TypeRefs.of(type);
    List<Order> orders = mapper.readValue(json, mapper.constructType(type));

    assertThat(back).isEqualTo(returns.value());
    assertThat(orders).containsExactly(new Order("tea"));
  }

  @Test
  void lowersText() throws Exception {
    Method list = Orders.class.getMethod("list");

    assertThat(TypeRefs.resolve(list.getAnnotation(Returns.class).value()))
        .isEqualTo(list.getGenericReturnType());
  }
}
