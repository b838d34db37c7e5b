package com.acme.model;

/** Some of one item. */
public record Order(String item, int count) {}
