/** JMH benchmarks of single calls. */
@NullMarked
package dev.postil.benchmarks.calls;

import org.jspecify.annotations.NullMarked;
