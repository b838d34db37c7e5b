/** Programs that are timed as whole processes. Each prints its answer. */
@NullMarked
package dev.postil.benchmarks.jobs;

import org.jspecify.annotations.NullMarked;
