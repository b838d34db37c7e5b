/** The search engine's model of loaded classes, and the cache of search results. */
@NullMarked
package dev.postil.reflect;

import org.jspecify.annotations.NullMarked;
