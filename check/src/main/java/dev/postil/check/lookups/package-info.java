/** Where the application's own code looks for annotations. */
@NullMarked
package dev.postil.check.lookups;

import org.jspecify.annotations.NullMarked;
