/** The rules of Bean Validation, with Spring or without. */
@NullMarked
package dev.postil.check.rules.validation;

import org.jspecify.annotations.NullMarked;
