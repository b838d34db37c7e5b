/** Writes the classes that {@code Instantiable} asks for, on the standard processing API alone. */
@NullMarked
package dev.postil.compiler.literal;

import org.jspecify.annotations.NullMarked;
