/** The rules for tests and their mocks. */
@NullMarked
package dev.postil.check.rules.tests;

import org.jspecify.annotations.NullMarked;
