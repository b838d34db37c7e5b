/** Reads the roots of a class path into segments, on all cores. */
@NullMarked
package dev.postil.index.scan;

import org.jspecify.annotations.NullMarked;
