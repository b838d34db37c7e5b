/** The application's configuration: its keys by profile, and its XML files. */
@NullMarked
package dev.postil.check.config;

import org.jspecify.annotations.NullMarked;
