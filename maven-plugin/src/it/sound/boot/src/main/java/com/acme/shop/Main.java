package com.acme.shop;

import com.acme.api.Route;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.PackageInfo;

/** Prints what the application sees of itself. */
public class Main {
  public static void main(String[] args) {
    AnnotationIndex index = AnnotationIndex.scanRunningApplication();
    index.problems().forEach(System.out::println);
    index
        .uses(Route.class)
        .forEach(use -> System.out.println(use.element().id() + " " + use.annotation()));
    System.out.println(Main.class.getPackage());
    System.out.println(PackageInfo.of(Main.class).source());
  }
}
