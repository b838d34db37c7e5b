# Keep rules for R8 and ProGuard. R8 finds this file by itself; give it to ProGuard with -include.

# What reflection reads. Signature and InnerClasses tell how many type arguments a class takes.
-keepattributes RuntimeVisible*Annotations,AnnotationDefault,Signature,InnerClasses,EnclosingMethod

# R8 keeps attributes only on classes that a rule matches. This one allows everything else.
-keep,allowshrinking,allowoptimization,allowobfuscation class *

# A search finds annotations that no code names. The names of their members are part of hash codes,
# and are given in strings to Annotations.of and AliasFor.
-keep,allowobfuscation @interface !kotlin.Metadata, **
-keepclassmembers @interface * { <methods>; }

# Otherwise R8 takes a generated literal for the only class that implements its annotation.
-keep,allowshrinking,allowobfuscation class * implements java.lang.annotation.Annotation

# The JDK finds the enum constants in an annotation through values().
-keepclassmembers enum * { public static **[] values(); }

# Postil recognizes these by name.
-keep class dev.postil.TypeRef$*
-keepnames @interface dev.postil.*
-keepnames @interface kotlin.jvm.internal.RepeatableContainer
-keepnames @interface org.springframework.core.annotation.AliasFor
-keepnames @dev.postil.AutoRepeatable$ImplicitContainer @interface *
-keepnames @kotlin.jvm.internal.RepeatableContainer @interface *

# The serial form of an instance.
-keepnames class dev.postil.instance.SerialForm
-keepclassmembers class dev.postil.** implements java.io.Serializable {
  <fields>;
  java.lang.Object readResolve();
  java.lang.Object writeReplace();
  void readObject(java.io.ObjectInputStream);
}

# Annotations that are needed only to compile: Postil's own, and those that it is compiled with.
-dontwarn dev.postil.AutoRepeatable$*,  dev.postil.Instantiable*, org.jspecify.annotations.**

# ProGuard does not know that invokeExact takes any arguments (JLS 15.12.3).
-dontwarn dev.postil.instance.**
