/** What a build tool knows of an application, and its class path does not tell. */
@NullMarked
package dev.postil.check.build;

import org.jspecify.annotations.NullMarked;
