package com.acme.shop;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;

class ShopTest {
  @Test
  private void neverRuns() {
    assertFalse(new Shop().isAudited());
  }
}
