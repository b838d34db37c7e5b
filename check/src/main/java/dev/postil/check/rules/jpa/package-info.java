/** The rules of JPA, and of the mapping that Spring Data does. */
@NullMarked
package dev.postil.check.rules.jpa;

import org.jspecify.annotations.NullMarked;
