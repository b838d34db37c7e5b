/** Finds where a finding is in the source files. */
@NullMarked
package dev.postil.report.source;

import org.jspecify.annotations.NullMarked;
