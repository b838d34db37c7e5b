/** What a cache's key is made of, and how its parts are compared. */
@NullMarked
package dev.postil.check.caches;

import org.jspecify.annotations.NullMarked;
