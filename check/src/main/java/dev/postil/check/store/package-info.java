/** Spring Data's repositories, and the calls that write to a database. */
@NullMarked
package dev.postil.check.store;

import org.jspecify.annotations.NullMarked;
