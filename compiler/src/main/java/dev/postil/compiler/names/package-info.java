/** What names mean, before the compiler has resolved them and after. */
@NullMarked
package dev.postil.compiler.names;

import org.jspecify.annotations.NullMarked;
