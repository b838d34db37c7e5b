/**
 * Makes annotation instances, finds annotations on live classes, and holds the annotations that
 * Postil's compiler reads.
 */
@NullMarked
package dev.postil;

import org.jspecify.annotations.NullMarked;
