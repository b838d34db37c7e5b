/**
 * Class records in their compact form, in memory and in a saved index. See {@code
 * docs/index-format.md}.
 */
@NullMarked
package dev.postil.index.store;

import org.jspecify.annotations.NullMarked;
