/** An annotation that any compiler can repeat. */
@NullMarked
package com.acme.portable;

import org.jspecify.annotations.NullMarked;
