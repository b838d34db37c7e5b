/** What only Kotlin's metadata tells of a class. */
@NullMarked
package dev.postil.check.kotlin;

import org.jspecify.annotations.NullMarked;
