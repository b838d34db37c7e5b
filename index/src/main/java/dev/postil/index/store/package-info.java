/** The classes of an index in memory: compact records of bytes, decoded when a query asks. */
@NullMarked
package dev.postil.index.store;

import org.jspecify.annotations.NullMarked;
