/**
 * Finds the annotations that the frameworks on the path ignore. What is known of each framework
 * stands in {@link dev.postil.index.check.framework.KnownFrameworks}.
 */
@NullMarked
package dev.postil.index.check.framework;

import org.jspecify.annotations.NullMarked;
