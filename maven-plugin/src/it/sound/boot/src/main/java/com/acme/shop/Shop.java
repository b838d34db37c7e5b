package com.acme.shop;

import com.acme.api.Route;

public class Shop {
  @Route(value = "/buy", verb = Route.Verb.POST)
  void buy() {}
}
