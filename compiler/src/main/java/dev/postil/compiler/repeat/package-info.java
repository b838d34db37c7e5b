/** Gives an {@code AutoRepeatable} annotation its container. */
@NullMarked
package dev.postil.compiler.repeat;

import org.jspecify.annotations.NullMarked;
