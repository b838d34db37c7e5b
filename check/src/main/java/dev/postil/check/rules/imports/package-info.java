/** The rule for an annotation that has the right simple name, but is another library's. */
@NullMarked
package dev.postil.check.rules.imports;

import org.jspecify.annotations.NullMarked;
