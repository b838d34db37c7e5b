/** Reads and writes the saved index. {@code docs/index-format.md} gives its layout. */
@NullMarked
package dev.postil.index.format;

import org.jspecify.annotations.NullMarked;
