/** The methods that take objects from requests and give objects to responses. */
@NullMarked
package dev.postil.check.endpoints;

import org.jspecify.annotations.NullMarked;
