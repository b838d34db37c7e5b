/**
 * The rules for injection and interception by CDI, Guice and Jersey, and those that hold in every
 * container.
 */
@NullMarked
package dev.postil.check.rules.injection;

import org.jspecify.annotations.NullMarked;
