/** The errors and warnings of the plugin and the processor. */
@NullMarked
package dev.postil.compiler.diagnostic;

import org.jspecify.annotations.NullMarked;
