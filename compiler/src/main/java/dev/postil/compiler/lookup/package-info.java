/** Looks up names and annotations in syntax trees and in the compiler's model. */
@NullMarked
package dev.postil.compiler.lookup;

import org.jspecify.annotations.NullMarked;
