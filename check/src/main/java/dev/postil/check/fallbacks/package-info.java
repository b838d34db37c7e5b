/** The methods that Resilience4j and Spring Retry call after a failure. */
@NullMarked
package dev.postil.check.fallbacks;

import org.jspecify.annotations.NullMarked;
