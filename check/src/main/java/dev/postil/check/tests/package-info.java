/** The application's tests: which framework runs each, with which extensions. */
@NullMarked
package dev.postil.check.tests;

import org.jspecify.annotations.NullMarked;
