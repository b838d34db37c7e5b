/** JSON and XML: which mapper reads or writes which classes. */
@NullMarked
package dev.postil.check.json;

import org.jspecify.annotations.NullMarked;
