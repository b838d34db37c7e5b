/** Parses field and method descriptors (JVMS 4.3). */
@NullMarked
package dev.postil.index.descriptor;

import org.jspecify.annotations.NullMarked;
