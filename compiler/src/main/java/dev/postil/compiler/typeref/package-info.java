/** Checks type references, and lowers the text form to the list form. */
@NullMarked
package dev.postil.compiler.typeref;

import org.jspecify.annotations.NullMarked;
