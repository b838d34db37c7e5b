/** Turns what users name into the ordered roots of a class path. */
@NullMarked
package dev.postil.index.classpath;

import org.jspecify.annotations.NullMarked;
