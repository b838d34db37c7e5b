/** Gives each annotation of an application a verdict. Start at {@link dev.postil.check.Checker}. */
@NullMarked
package dev.postil.check;

import org.jspecify.annotations.NullMarked;
