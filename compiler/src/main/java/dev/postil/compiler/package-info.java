/** The two services that a compiler starts, and the order in which they do their work. */
@NullMarked
package dev.postil.compiler;

import org.jspecify.annotations.NullMarked;
