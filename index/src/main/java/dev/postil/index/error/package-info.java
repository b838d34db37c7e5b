/** Errors in the input, and the limits on its size. */
@NullMarked
package dev.postil.index.error;

import org.jspecify.annotations.NullMarked;
