/**
 * Makes annotation instances: checks the values, then puts them in a generated class or a proxy.
 */
@NullMarked
package dev.postil.instance;

import org.jspecify.annotations.NullMarked;
