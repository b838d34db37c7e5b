/** The search engine. It is written once, over models that reflection and the index implement. */
@NullMarked
package dev.postil.search;

import org.jspecify.annotations.NullMarked;
