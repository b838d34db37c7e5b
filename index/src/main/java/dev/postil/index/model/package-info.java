/** Class records seen as elements, with their annotations resolved as the JDK resolves them. */
@NullMarked
package dev.postil.index.model;

import org.jspecify.annotations.NullMarked;
