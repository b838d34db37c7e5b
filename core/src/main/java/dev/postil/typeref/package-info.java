/**
 * The two grammars of a type reference, written once for live classes, the compiler's types and
 * names read from class files.
 */
@NullMarked
package dev.postil.typeref;

import org.jspecify.annotations.NullMarked;
