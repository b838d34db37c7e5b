/** The base model: the classes, annotations and resources on the path, and who names whom. */
@NullMarked
package dev.postil.check.path;

import org.jspecify.annotations.NullMarked;
