package dev.postil.report.html;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** A rule's page of the manual, made to stand inside the report. */
record RulePage(String title, String html) {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());

  static RulePage of(String markdown) {
    Node page = Parser.builder().extensions(TABLES).build().parse(markdown);
    String title = "";
    if (page.getFirstChild() instanceof Heading heading) {
      title = TextContentRenderer.builder().build().render(heading).strip().replace("\"", "");
      heading.unlink();
    }
    page.accept(new Embedder());
    return new RulePage(
        title, HtmlRenderer.builder().extensions(TABLES).escapeHtml(true).build().render(page));
  }

  /**
   * Puts headings below those of the report, and leaves the text of links, which lead to files that
   * are not at hand.
   */
  private static final class Embedder extends AbstractVisitor {
    @Override
    public void visit(Heading heading) {
      heading.setLevel(5);
    }

    @Override
    public void visit(Link link) {
      while (link.getFirstChild() != null) {
        link.insertBefore(link.getFirstChild());
      }
      link.unlink();
    }
  }
}
