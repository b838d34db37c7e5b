/** The text files of a class path, read as people save them. */
@NullMarked
package dev.postil.index.textfile;

import org.jspecify.annotations.NullMarked;
