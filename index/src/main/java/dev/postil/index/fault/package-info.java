/** What can be wrong with the input, and the limits that it is held to. */
@NullMarked
package dev.postil.index.fault;

import org.jspecify.annotations.NullMarked;
