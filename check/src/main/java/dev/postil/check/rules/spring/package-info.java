/** The rules about Spring's beans and proxies. */
@NullMarked
package dev.postil.check.rules.spring;

import org.jspecify.annotations.NullMarked;
