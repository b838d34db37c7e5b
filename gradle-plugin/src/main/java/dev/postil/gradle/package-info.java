/** The Gradle plugin {@code dev.postil}. */
@NullMarked
package dev.postil.gradle;

import org.jspecify.annotations.NullMarked;
