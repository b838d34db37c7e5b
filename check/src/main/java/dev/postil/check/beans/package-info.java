/**
 * The model of Spring's beans. It follows an application's configuration as the container would,
 * and says unknown wherever code or the environment decides.
 */
@NullMarked
package dev.postil.check.beans;

import org.jspecify.annotations.NullMarked;
