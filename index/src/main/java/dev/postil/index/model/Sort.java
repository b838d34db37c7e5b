package dev.postil.index.model;

/** What an element is. */
public enum Sort {
  MODULE,
  PACKAGE,
  CLASS,
  FIELD,
  RECORD_COMPONENT,
  METHOD,
  CONSTRUCTOR,
  PARAMETER,
  TYPE_USE
}
