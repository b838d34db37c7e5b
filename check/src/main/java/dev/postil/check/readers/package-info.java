/** The tables of who reads which annotation, and when that reader reaches an element. */
@NullMarked
package dev.postil.check.readers;

import org.jspecify.annotations.NullMarked;
