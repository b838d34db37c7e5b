/** The application under check, through which rules reach its models. */
@NullMarked
package dev.postil.check.model;

import org.jspecify.annotations.NullMarked;
