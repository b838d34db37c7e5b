package dev.postil.compiler.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Changes the modifiers of classes that javac has entered. */
public final class SymbolFlags {
  private SymbolFlags() {}

  /** Makes {@code type} public or private if {@code modifiers} say so, and else package-private. */
  public static void setAccess(TypeElement type, Set<Modifier> modifiers) {
    Symbol symbol = (Symbol) type;
    symbol.flags_field &= ~Flags.AccessFlags;
    symbol.flags_field |= modifiers.contains(Modifier.PUBLIC) ? Flags.PUBLIC : 0;
    symbol.flags_field |= modifiers.contains(Modifier.PRIVATE) ? Flags.PRIVATE : 0;
  }
}
