package com.acme.shop;

class ShopTest {
  /** The type of this annotation is only on the test class path. */
  @com.acme.api.Route("/")
  boolean isAudited() {
    return ShopTest.class.isAnnotationPresent(Audited.class);
  }
}
