/** Runs the benchmarks, and reports each figure beside its target. */
@NullMarked
package dev.postil.benchmarks;

import org.jspecify.annotations.NullMarked;
