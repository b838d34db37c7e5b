/** Finds in class files what will go wrong at run time. */
@NullMarked
package dev.postil.index.check;

import org.jspecify.annotations.NullMarked;
