/** Questions about a whole index, each reading only the classes that can answer it. */
@NullMarked
package dev.postil.index.query;

import org.jspecify.annotations.NullMarked;
