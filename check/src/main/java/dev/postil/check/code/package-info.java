/**
 * The model of code: what a method calls, reads, writes and makes, and where each value is from.
 */
@NullMarked
package dev.postil.check.code;

import org.jspecify.annotations.NullMarked;
