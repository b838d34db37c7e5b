/** The rules of Jackson, Gson and JSON-B. */
@NullMarked
package dev.postil.check.rules.json;

import org.jspecify.annotations.NullMarked;
