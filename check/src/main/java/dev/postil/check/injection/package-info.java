/** Injection in every container, and what CDI, Guice and JAX-RS runtimes manage. */
@NullMarked
package dev.postil.check.injection;

import org.jspecify.annotations.NullMarked;
