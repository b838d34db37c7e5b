/** What each command takes, and the reading of a command line. */
@NullMarked
package dev.postil.cli.arguments;

import org.jspecify.annotations.NullMarked;
