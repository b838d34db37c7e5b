/** Generic types as trees, and the signatures in which class files store them. */
@NullMarked
package dev.postil.generics;

import org.jspecify.annotations.NullMarked;
