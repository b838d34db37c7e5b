package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.util.List;

/** How Spring is set up on this path: what is switched on, and how beans are advised. */
public interface SpringSetup {
  /** The annotations in use that need a switch or a proxy. */
  List<SpringFeatureAnnotation> annotations();

  /** Whether a class is part of an application. A library leaves the switches to its user. */
  boolean isApplications(ClassNode type);

  /** Whether a class is known to be a Spring bean. An index cannot tell. */
  default boolean isBean(ClassNode type) {
    return false;
  }

  /** Whether other code calls a method itself, rather than its bridge. An index cannot tell. */
  default boolean isCalledWithoutBridge(MemberNode method) {
    return false;
  }

  /**
   * Whether an annotation is switched on for the beans of a class. The reason of a no is whole
   * sentences: the evidence and the mend.
   */
  Answer isOn(SpringFeatureAnnotation annotation, ClassNode type);

  /** Whether AspectJ has woven a class, or is set up to weave it as it loads. */
  boolean isWoven(ClassNode type);

  /** Whether AspectJ may weave the feature into a class, and so reach what no proxy does. */
  boolean mayBeWoven(SpringFeature feature, ClassNode type);

  /** Whether the feature's proxies surely extend a bean's class, even if it has interfaces. */
  boolean makesClassProxies(SpringFeature feature, ClassNode type);

  /** Whether the feature surely passes over the methods of a class that are not public. */
  boolean advisesPublicOnly(SpringFeature feature, ClassNode type);
}
