/** The reports for code scanning and pull requests. */
@NullMarked
package dev.postil.report.format;

import org.jspecify.annotations.NullMarked;
