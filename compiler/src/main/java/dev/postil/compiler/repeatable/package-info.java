/** Gives an {@code AutoRepeatable} annotation its container. */
@NullMarked
package dev.postil.compiler.repeatable;

import org.jspecify.annotations.NullMarked;
