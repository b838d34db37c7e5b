package dev.postil.index.check.framework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.access.IndexAccess;
import dev.postil.index.model.ElementNode;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CompilerCopiedAnnotationsTest {
  private static final String PACKAGE = CompilerCopiedAnnotationsTest.class.getPackageName();

  private static final AnnotationIndex INDEX =
      AnnotationIndex.scanPackages(CompilerCopiedAnnotationsTest.class.getClassLoader(), PACKAGE);

  @Test
  void theCopyMethodOfADataClassIsAddedByTheCompiler() {
    assertThat(checkedIn("DataForm"))
        .hasSize(2)
        .filteredOn(CompilerCopiedAnnotations::isInAddedMember)
        .extracting(ElementNode::id)
        .singleElement()
        .asString()
        .contains("#copy(");
  }

  @Test
  void aCopyMethodInTheSourceIsNot() {
    assertThat(checkedIn("PlainForm"))
        .hasSize(2)
        .noneMatch(CompilerCopiedAnnotations::isInAddedMember);
  }

  private static List<ElementNode> checkedIn(String name) {
    return IndexAccess.get()
        .resolver(INDEX)
        .type(PACKAGE + "." + name)
        .elementsUsing(Set.of(PACKAGE + ".Checked"));
  }
}
