package dev.postil.index.store;

import dev.postil.index.textfile.JarManifest;
import java.util.List;

/**
 * One entry of a class path, with the classes that were read from it: a jar, a folder, or a folder
 * in an archive.
 *
 * @param segments its classes; of two with one name, the earlier wins
 */
public record ClassPathEntry(
    String source, PackageFilter filter, JarManifest manifest, List<Segment> segments) {}
