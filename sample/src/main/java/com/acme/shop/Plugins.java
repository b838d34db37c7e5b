package com.acme.shop;

import dev.postil.index.AnnotationIndex;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** One instance of each plugin that the application's class loader has. */
@Component
class Plugins {
  private final List<Plugin> plugins = new ArrayList<>();

  Plugins() throws ReflectiveOperationException {
    ClassLoader loader = Plugin.class.getClassLoader();
    List<Class<? extends Plugin>> types =
        AnnotationIndex.scanPackages(loader, "com.acme.shop")
            .selectClasses()
            .subtypesOf(Plugin.class)
            .concrete()
            .load(loader);
    for (Class<? extends Plugin> type : types) {
      plugins.add(type.getConstructor().newInstance());
    }
  }

  void orderPlaced(Order order) {
    plugins.forEach(plugin -> plugin.orderPlaced(order));
  }
}
