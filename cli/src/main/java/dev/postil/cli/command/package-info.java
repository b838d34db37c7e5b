/** The commands, one to a file, and what they share. */
@NullMarked
package dev.postil.cli.command;

import org.jspecify.annotations.NullMarked;
