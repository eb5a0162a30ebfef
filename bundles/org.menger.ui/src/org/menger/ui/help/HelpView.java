package org.menger.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.menger.study.fold.FoldJob;
import org.menger.ui.Ids;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.widgets.Flow;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/** Shows the manual, one page at a time. */
public final class HelpView extends ViewPart {
  /** The view's identifier. */
  public static final String ID = Ids.PLUGIN + ".views.help";

  private static final int MARGIN = 12;
  private static final int INDENT = 14;

  private final Latest reading = new Latest(Messages.get("HelpView.readingManual"));
  private final Deque<String> visited = new ArrayDeque<>();
  private final Map<String, Image> images = new HashMap<>();
  private List<String> names = List.of();
  private List<Page.Span> spans = List.of();
  private Combo contents;
  private Button back;
  private StyledText text;
  private int styledWidth;

  /**
   * The line that a link led to. It stays at the top through each layout, until the user scrolls.
   */
  private OptionalInt heading = OptionalInt.empty();

  @Override
  public void createPartControl(Composite parent) {
    Composite all = new Composite(parent, SWT.NONE);
    all.setData("name", ID);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 2).applyTo(all);
    back = new Button(all, SWT.PUSH);
    back.setText(Messages.get("HelpView.back"));
    back.addListener(
        SWT.Selection,
        event -> {
          visited.pop();
          open(visited.pop());
        });
    contents = new Combo(all, SWT.READ_ONLY);
    Flow.wrapping(100).applyTo(contents);
    Map<String, String> titles = Manual.contents();
    names = List.copyOf(titles.keySet());
    contents.setItems(titles.values().toArray(String[]::new));
    contents.addListener(SWT.Selection, event -> open(names.get(contents.getSelectionIndex())));
    text = Theme.unstyled(new StyledText(all, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(text);
    text.setMargins(MARGIN, 0, MARGIN, 0);
    text.setCaret(null);
    text.addListener(SWT.MouseUp, this::click);
    text.addListener(
        SWT.Resize,
        event -> {
          if (text.getSize().x != styledWidth) {
            style();
          }
          heading.ifPresent(this::raise);
        });
    text.getVerticalBar().addListener(SWT.Selection, event -> heading = OptionalInt.empty());
    text.addListener(SWT.KeyDown, event -> heading = OptionalInt.empty());
    text.addPaintObjectListener(this::paintPicture);
    reading.endingWith(text);
    text.addListener(SWT.Dispose, event -> images.values().forEach(Image::dispose));
    Theme.onChange(all, this::style);
    getSite().getService(IContextService.class).activateContext(Ids.CONTEXT);
    open(Manual.FIRST);
    visited.clear();
  }

  /** Opens the manual at the page for the active part. */
  public static void showFor(IWorkbenchPage page) throws ExecutionException {
    String target =
        Optional.ofNullable(page.getActivePart())
            .flatMap(part -> Views.withId(part.getSite().getId()))
            .map(Views::help)
            .orElseGet(() -> ProjectEditor.of(page).map(HelpView::pageFor).orElse(Manual.FIRST));
    try {
      ((HelpView) page.showView(ID)).open(target);
    } catch (PartInitException failure) {
      throw new ExecutionException("The manual could not be shown.", failure);
    }
  }

  private static String pageFor(ProjectEditor editor) {
    Document document = editor.document();
    if (document.job(FoldJob.class).isPresent() || document.molecule().isPresent()) {
      return "molecules.md";
    }
    if (editor.picture().floor().isPresent()) {
      return "ranging.md";
    }
    return document.isMeasured() ? "matrices.md" : Manual.FIRST;
  }

  /** Shows a page, perhaps at a heading, as in workbench.md#tables. */
  private void open(String target) {
    String[] parts = target.split("#", 2);
    String name = parts[0].isEmpty() ? names.get(contents.getSelectionIndex()) : parts[0];
    String anchor = parts.length > 1 ? parts[1] : "";
    visited.push(name + "#" + anchor);
    back.setEnabled(visited.size() > 1);
    contents.select(names.indexOf(name));
    reading.request(() -> Manual.page(name), read -> show(read, anchor), text::setText);
  }

  private void show(Page page, String anchor) {
    spans = page.spans();
    text.setText(page.text());
    for (String file : page.pictures().keySet()) {
      images.computeIfAbsent(
          file, absent -> new Image(text.getDisplay(), page.pictures().get(file)));
    }
    style();
    heading = OptionalInt.of(text.getLineAtOffset(page.anchors().getOrDefault(anchor, 0)));
    heading.ifPresent(this::raise);
  }

  /** A heading near the end of a page needs blank lines below to reach the top. */
  private void raise(int line) {
    int below = text.getLinePixel(text.getLineCount()) - text.getLinePixel(line);
    int lacking = text.getClientArea().height - below;
    if (line > 0 && lacking > 0) {
      text.append("\n".repeat(2 + lacking / text.getLineHeight()));
    }
    text.setTopIndex(line);
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }

  private void style() {
    Theme theme = Theme.of(text.getParent());
    styledWidth = text.getSize().x;
    text.setBackground(Theme.colour(theme.paper()));
    text.setForeground(Theme.colour(theme.ink()));
    text.setStyleRange(null);
    for (Page.Span span : spans) {
      if (span.mark() == Page.Mark.INDENTED) {
        int first = text.getLineAtOffset(span.start());
        int count = text.getLineAtOffset(span.end()) - first;
        text.setLineIndent(first, count, INDENT);
        text.setLineWrapIndent(first, count, INDENT);
      } else if (span.end() > span.start()) {
        text.setStyleRange(range(span, theme));
      }
    }
  }

  private StyleRange range(Page.Span span, Theme theme) {
    StyleRange range = new StyleRange(span.start(), span.end() - span.start(), null, null);
    switch (span.mark()) {
      case TITLE -> range.font = Theme.font(1.5, SWT.BOLD);
      case HEADING -> range.font = Theme.font(1.2, SWT.BOLD);
      case STRONG -> range.fontStyle = SWT.BOLD;
      case EMPHASIS -> range.fontStyle = SWT.ITALIC;
      case CODE -> {
        range.font = JFaceResources.getTextFont();
        range.background = Theme.colour(theme.shade(0.07));
      }
      case LINK -> {
        range.underline = true;
        range.underlineStyle = SWT.UNDERLINE_LINK;
        range.foreground = Theme.colour(theme.accent());
      }
      case PICTURE -> {
        Rectangle own = images.get(span.target()).getBounds();
        int width = Math.max(1, Math.min(own.width, text.getClientArea().width - 2 * MARGIN - 4));
        range.metrics = new GlyphMetrics(own.height * width / own.width, 0, width);
        range.data = span.target();
      }
      default -> range.foreground = Theme.colour(theme.shade(0.65));
    }
    return range;
  }

  private void paintPicture(PaintObjectEvent event) {
    GlyphMetrics size = event.style.metrics;
    int top = event.y + event.ascent - size.ascent;
    Pen pen = new Pen(event.gc, Theme.of(text.getParent()));
    pen.picture(images.get(event.style.data), event.x, top, size.width, size.ascent);
  }

  private void click(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    spans.stream()
        .filter(span -> span.mark() == Page.Mark.LINK && text.getSelectionCount() == 0)
        .filter(span -> offset >= span.start() && offset < span.end())
        .findFirst()
        .ifPresent(link -> open(link.target()));
  }
}
