/** The rules, by framework. Each class with a {@code @RuleInfo} in or below this package is run. */
@NullMarked
package dev.postil.check.rules;

import org.jspecify.annotations.NullMarked;
