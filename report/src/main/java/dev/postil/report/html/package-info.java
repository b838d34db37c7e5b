/** The report as one page that needs no network. */
@NullMarked
package dev.postil.report.html;

import org.jspecify.annotations.NullMarked;
