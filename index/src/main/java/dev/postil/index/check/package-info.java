/** Finds in class files the annotations that will fail or do nothing at run time. */
@NullMarked
package dev.postil.index.check;

import org.jspecify.annotations.NullMarked;
