/** Opens the package-private parts of the exported classes to {@code postil-check} alone. */
@NullMarked
package dev.postil.index.access;

import org.jspecify.annotations.NullMarked;
