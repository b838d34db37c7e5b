/** Caches that keep no class loader alive. */
@NullMarked
package dev.postil.cache;

import org.jspecify.annotations.NullMarked;
