/** Parses descriptors (JVMS 4.3) and generic signatures (JVMS 4.7.9.1). */
@NullMarked
package dev.postil.index.descriptor;

import org.jspecify.annotations.NullMarked;
