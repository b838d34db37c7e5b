/** The search rules, written once over a view that reflection and the index both supply. */
@NullMarked
package dev.postil.search;

import org.jspecify.annotations.NullMarked;
