/** The goals of the Maven plugin. */
@NullMarked
package dev.postil.maven;

import org.jspecify.annotations.NullMarked;
