/** Matches names as people type them. */
@NullMarked
package dev.postil.check.names;

import org.jspecify.annotations.NullMarked;
