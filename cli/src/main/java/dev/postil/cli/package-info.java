/** The {@code postil} command. It uses only the libraries' public API. */
@NullMarked
package dev.postil.cli;

import org.jspecify.annotations.NullMarked;
