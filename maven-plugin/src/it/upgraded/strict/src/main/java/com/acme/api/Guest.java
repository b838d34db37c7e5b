package com.acme.api;

class Guest {
  @interface Invited {}

  boolean isInvited() {
    return getClass().isAnnotationPresent(Invited.class);
  }
}
