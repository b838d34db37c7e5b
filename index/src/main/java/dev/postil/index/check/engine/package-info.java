/** What every rule is made of: the answers of models, verdicts, and how those become findings. */
@NullMarked
package dev.postil.index.check.engine;

import org.jspecify.annotations.NullMarked;
