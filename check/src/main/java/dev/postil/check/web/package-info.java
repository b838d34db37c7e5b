/** Spring MVC and WebFlux: which methods they call, and what the application adds to them. */
@NullMarked
package dev.postil.check.web;

import org.jspecify.annotations.NullMarked;
