/** Reads {@code postil.yaml}. */
@NullMarked
package dev.postil.check.settings;

import org.jspecify.annotations.NullMarked;
