/** The entry points: the javac plugin and the annotation processor. */
@NullMarked
package dev.postil.compiler;

import org.jspecify.annotations.NullMarked;
