/**
 * The list form and the text form of a {@code TypeRef}, written once for loaded classes, the
 * compiler's types and names read from class files.
 */
@NullMarked
package dev.postil.typeref;

import org.jspecify.annotations.NullMarked;
