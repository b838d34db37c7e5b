package dev.postil.check.json;

/** What a mapper does with an object. */
public enum Direction {
  READ,
  WRITE
}
