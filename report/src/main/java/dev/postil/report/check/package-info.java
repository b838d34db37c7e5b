/** The check's options, its baseline, and its result as text and as SARIF. */
@NullMarked
package dev.postil.report.check;

import org.jspecify.annotations.NullMarked;
