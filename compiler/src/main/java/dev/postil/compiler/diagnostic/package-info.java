/** What Postil tells the user of a compiler. */
@NullMarked
package dev.postil.compiler.diagnostic;

import org.jspecify.annotations.NullMarked;
