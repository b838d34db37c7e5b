/** Real annotations and elements from class files, given a class loader. */
@NullMarked
package dev.postil.index.live;

import org.jspecify.annotations.NullMarked;
