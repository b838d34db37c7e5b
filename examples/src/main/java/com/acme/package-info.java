/** A small shop that the examples make, find and scan annotations on. */
@NullMarked
package com.acme;

import org.jspecify.annotations.NullMarked;
