/** All of the Maven and Gradle plugins that does not depend on the build tool. */
@NullMarked
package dev.postil.report.plugin;

import org.jspecify.annotations.NullMarked;
