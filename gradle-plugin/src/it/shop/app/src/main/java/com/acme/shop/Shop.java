package com.acme.shop;

import com.acme.api.Audited;
import com.acme.api.Route;
import jakarta.inject.Singleton;

@Singleton
class Shop {
  @Route("/buy")
  @Route("/order")
  boolean isAudited() {
    return Shop.class.isAnnotationPresent(Audited.class);
  }

  boolean wasAudited() {
    return Shop.class.getAnnotation(Audited.class) != null;
  }
}
