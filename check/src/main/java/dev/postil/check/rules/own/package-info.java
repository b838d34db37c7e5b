/** The rules for an application's own annotations. */
@NullMarked
package dev.postil.check.rules.own;

import org.jspecify.annotations.NullMarked;
