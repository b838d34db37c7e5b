/** Turns indexed annotations and elements into those of reflection, given a class loader. */
@NullMarked
package dev.postil.index.live;

import org.jspecify.annotations.NullMarked;
