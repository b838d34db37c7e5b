/** Formats annotations and their values as Java source, in the same way on every JDK. */
@NullMarked
package dev.postil.source;

import org.jspecify.annotations.NullMarked;
