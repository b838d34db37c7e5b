/** A team's own rules, from {@code postil.yaml}. */
@NullMarked
package dev.postil.check.policy;

import org.jspecify.annotations.NullMarked;
