/** Explains how to open a package that a module keeps closed. */
@NullMarked
package dev.postil.access;

import org.jspecify.annotations.NullMarked;
