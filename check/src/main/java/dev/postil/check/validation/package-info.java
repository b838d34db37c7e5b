/** Bean Validation: the constraints, the providers, and what gets validated. */
@NullMarked
package dev.postil.check.validation;

import org.jspecify.annotations.NullMarked;
