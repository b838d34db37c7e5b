/** Parses descriptors (JVMS 4.3) and the names of packages, and spells modifiers. */
@NullMarked
package dev.postil.index.descriptor;

import org.jspecify.annotations.NullMarked;
