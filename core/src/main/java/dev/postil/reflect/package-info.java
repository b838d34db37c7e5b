/** Live classes as the search engine sees them, and the cache of its answers. */
@NullMarked
package dev.postil.reflect;

import org.jspecify.annotations.NullMarked;
