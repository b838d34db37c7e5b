/** Zip files and folders, as lists of entries that any thread can read. */
@NullMarked
package dev.postil.index.archive;

import org.jspecify.annotations.NullMarked;
