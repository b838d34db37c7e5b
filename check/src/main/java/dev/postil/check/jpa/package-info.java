/** JPA and Spring Data: which classes are stored, and which of their members are read. */
@NullMarked
package dev.postil.check.jpa;

import org.jspecify.annotations.NullMarked;
