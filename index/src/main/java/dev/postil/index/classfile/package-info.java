/** Turns class files (JVMS 4) into the records of a segment. */
@NullMarked
package dev.postil.index.classfile;

import org.jspecify.annotations.NullMarked;
