/**
 * What the command and the build plugins share in reporting. It is no API, and may change in any
 * release. It uses only the libraries' public API, and the checker's packages {@code build} and
 * {@code names}.
 */
@NullMarked
package dev.postil.report;

import org.jspecify.annotations.NullMarked;
