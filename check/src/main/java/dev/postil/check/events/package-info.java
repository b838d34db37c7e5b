/** Where the application publishes Spring's events. */
@NullMarked
package dev.postil.check.events;

import org.jspecify.annotations.NullMarked;
