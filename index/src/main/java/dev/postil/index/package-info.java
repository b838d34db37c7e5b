/**
 * Reads annotations from jars and class files, as the JDK would give them, with no class loaded.
 * Start at {@link dev.postil.index.AnnotationIndex}.
 */
@NullMarked
package dev.postil.index;

import org.jspecify.annotations.NullMarked;
