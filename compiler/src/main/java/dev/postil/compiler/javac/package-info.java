/** All use of javac's internals. The methods here take and return public types only. */
@NullMarked
package dev.postil.compiler.javac;

import org.jspecify.annotations.NullMarked;
