package org.menger.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.swt.graphics.ImageData;

/**
 * Turns Markdown into a {@link Page}. A table's rows become entries one below the other, since the
 * view is narrow.
 */
final class PageWriter extends AbstractVisitor {
  private final StringBuilder text = new StringBuilder();
  private final List<Page.Span> spans = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();
  private final Map<String, ImageData> pictures = new HashMap<>();

  Page write(Node document) {
    document.accept(this);
    return new Page(text.toString(), List.copyOf(spans), anchors, pictures);
  }

  @Override
  public void visit(Heading heading) {
    int start = text.length();
    mark(heading.getLevel() == 1 ? Page.Mark.TITLE : Page.Mark.HEADING, heading);
    String title = text.substring(start).toLowerCase(Locale.ROOT);
    anchors.put(title.replaceAll("[^\\p{L}\\p{N} -]", "").replace(' ', '-'), start);
    text.append("\n\n");
  }

  @Override
  public void visit(Paragraph paragraph) {
    visitChildren(paragraph);
    text.append("\n\n");
  }

  @Override
  public void visit(ListItem item) {
    int start = text.length();
    text.append(
        item.getParent() instanceof OrderedList list
            ? children(list).indexOf(item) + 1 + ". "
            : "• ");
    visitChildren(item);
    mark(Page.Mark.INDENTED, start, "");
  }

  @Override
  public void visit(FencedCodeBlock block) {
    int start = text.length();
    text.append(block.getLiteral());
    mark(Page.Mark.CODE, start, "");
    mark(Page.Mark.INDENTED, start, "");
    text.append('\n');
  }

  @Override
  public void visit(CustomBlock block) {
    if (!(block instanceof TableBlock)) {
      return;
    }
    List<Node> headings = children(block.getFirstChild().getFirstChild());
    for (Node row : children(block.getLastChild())) {
      List<Node> cells = children(row);
      mark(Page.Mark.STRONG, cells.get(0));
      text.append('\n');
      for (int column = 1; column < cells.size(); column++) {
        if (cells.get(column).getFirstChild() != null) {
          int start = text.length();
          if (cells.size() > 2) {
            visitChildren(headings.get(column));
            text.append(": ");
            mark(Page.Mark.FAINT, start, "");
          }
          visitChildren(cells.get(column));
          text.append('\n');
          mark(Page.Mark.INDENTED, start, "");
        }
      }
    }
    text.append('\n');
  }

  @Override
  public void visit(Text words) {
    text.append(words.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak lineBreak) {
    text.append(' ');
  }

  @Override
  public void visit(Code code) {
    text.append(code.getLiteral());
    mark(Page.Mark.CODE, text.length() - code.getLiteral().length(), "");
  }

  @Override
  public void visit(Emphasis emphasis) {
    mark(Page.Mark.EMPHASIS, emphasis);
  }

  @Override
  public void visit(StrongEmphasis emphasis) {
    mark(Page.Mark.STRONG, emphasis);
  }

  /** Only links within the manual can be followed. */
  @Override
  public void visit(Link link) {
    int start = text.length();
    visitChildren(link);
    if (link.getDestination().matches("([\\w-]+\\.md)?(#.*)?")) {
      mark(Page.Mark.LINK, start, link.getDestination());
    }
  }

  @Override
  public void visit(Image image) {
    pictures.computeIfAbsent(image.getDestination(), Manual::picture);
    text.append('\uFFFC');
    mark(Page.Mark.PICTURE, text.length() - 1, image.getDestination());
    text.append('\n');
    mark(Page.Mark.FAINT, image);
  }

  private void mark(Page.Mark mark, Node content) {
    int start = text.length();
    visitChildren(content);
    mark(mark, start, "");
  }

  /** Marks all that was written from a place on. Its span goes before those that lie within it. */
  private void mark(Page.Mark mark, int start, String target) {
    int place = spans.size();
    while (place > 0 && spans.get(place - 1).start() >= start) {
      place--;
    }
    spans.add(place, new Page.Span(start, text.length(), mark, target));
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }
}
