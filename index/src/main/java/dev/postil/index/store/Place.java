package dev.postil.index.store;

import dev.postil.index.text.JarManifest;
import java.util.List;

/**
 * One entry of a class path: a jar, a folder, or a folder in an archive.
 *
 * @param segments its classes; of two with one name, the earlier wins
 */
public record Place(String source, Scope scope, JarManifest manifest, List<Segment> segments) {}
