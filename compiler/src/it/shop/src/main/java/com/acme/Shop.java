package com.acme;

import com.acme.model.Order;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.postil.Annotations;
import dev.postil.TypeRef;
import dev.postil.TypeRefs;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;

/** An endpoint that reads its own annotations. It returns {@link Order}s. */
@Tag("orders")
@Tag("public")
@Route(path = "/orders", order = 3)
@Returns(@TypeRef(of = "List<Order>"))
public final class Shop {
  private Shop() {}

  public static List<String> annotations() {
    return Annotations.list(Shop.class).stream()
        .map(annotation -> annotation.annotationType().getSimpleName())
        .toList();
  }

  public static boolean answersAt(String path, int order) {
    return Shop.class
        .getAnnotation(Route.class)
        .equals(RouteLiteral.builder(path).order(order).build());
  }

  public static Object read(String json) throws IOException {
    Type type = TypeRefs.resolve(Shop.class.getAnnotation(Returns.class).value());
    ObjectMapper mapper = new ObjectMapper();
    return mapper.readValue(json, mapper.constructType(type));
  }

  @Returns(@TypeRef(of = "List<? extends Order[]>"))
  public static String ownType() throws NoSuchMethodException {
    TypeRef written = Shop.class.getMethod("ownType").getAnnotation(Returns.class).value();
    return TypeRefs.resolve(TypeRefs.of(TypeRefs.resolve(written))).getTypeName();
  }
}
