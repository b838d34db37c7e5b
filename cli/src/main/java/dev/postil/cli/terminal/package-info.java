/** Standard output and standard error, for people and for programs. */
@NullMarked
package dev.postil.cli.terminal;

import org.jspecify.annotations.NullMarked;
