/** Answers the released rules' questions about code and XML, which an index cannot. */
@NullMarked
package dev.postil.check.wiring;

import org.jspecify.annotations.NullMarked;
