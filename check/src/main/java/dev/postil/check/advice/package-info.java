/** The model of Spring's proxies: which interceptors and aspects apply to a bean's method. */
@NullMarked
package dev.postil.check.advice;

import org.jspecify.annotations.NullMarked;
