package org.menger.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.menger.core.InvalidInputException;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;
import org.menger.study.job.Job;
import org.menger.study.options.Wording;
import org.menger.study.source.Dataset;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;

/** Labelled fields, each of which shows a part of the set-up and edits it. */
public final class Form {
  /** Typing is taken in after this pause, so that counts follow it. */
  private static final int PAUSE_MILLISECONDS = 500;

  /** The options whose values are lengths. */
  private static final Set<String> LENGTHS =
      Set.of("radius", "height", "below", "above", "radioRange");

  private final ScrolledComposite scroller;
  private final Composite sections;
  private Composite grid;
  private final Document document;
  private final Consumer<String> complain;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final List<Runnable> committers = new ArrayList<>();

  /** Fills a scroller. A value that is refused goes to the last argument. */
  public Form(ScrolledComposite scroller, Document document, Consumer<String> complain) {
    this.scroller = scroller;
    sections = new Composite(scroller, SWT.NONE);
    grid = sections;
    GridLayoutFactory.fillDefaults().extendedMargins(0, 8, 0, 8).spacing(0, 2).applyTo(sections);
    Scrolling.wrap(scroller, sections);
    this.document = document;
    this.complain = complain;
  }

  /** Shows the document's current values. */
  public void refresh() {
    refreshers.forEach(Runnable::run);
    Scrolling.update(scroller);
  }

  /** Takes in whatever is still being typed. */
  public void commit() {
    committers.forEach(Runnable::run);
  }

  /** Begins a section, which a click on its heading opens or closes. */
  public void section(String title, boolean open) {
    Link heading = new Link(sections, SWT.NONE);
    heading.setFont(Theme.bold());
    GridDataFactory.fillDefaults().indent(0, 6).applyTo(heading);
    Composite fields = new Composite(sections, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(8, 3).applyTo(fields);
    GridData data = GridDataFactory.fillDefaults().grab(true, false).create();
    fields.setLayoutData(data);
    Consumer<Boolean> reveal =
        shown -> {
          data.exclude = !shown;
          fields.setVisible(shown);
          heading.setText((shown ? "▾" : "▸") + " <a>" + title + "</a>");
        };
    reveal.accept(open);
    heading.addListener(
        SWT.Selection,
        event -> {
          reveal.accept(data.exclude);
          Scrolling.update(scroller);
        });
    grid = fields;
  }

  /** Adds wrapped text that follows the document, and takes no room while it is empty. */
  public void note(Supplier<String> text) {
    Label label = new Label(grid, SWT.WRAP);
    GridData data =
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, SWT.DEFAULT).create();
    label.setLayoutData(data);
    refreshers.add(
        () -> {
          label.setText(Messages.literal(text.get()));
          data.exclude = label.getText().isEmpty();
          label.setVisible(!data.exclude);
        });
  }

  /** Adds a field for each wanted option of a table, which the job must have. */
  public void options(OptionTable<?> table, Predicate<Option<?>> wanted) {
    Function<Job, Job.Section<?>> section =
        job ->
            job.sections().stream().filter(own -> own.table() == table).findFirst().orElseThrow();
    for (Option<?> option : table.options()) {
      if (wanted.test(option) && !option.is(Option.Trait.MACHINE)) {
        option(
            option,
            job -> section.apply(job).words(option),
            (job, words) -> section.apply(job).with(option, words));
      }
    }
  }

  private void option(
      Option<?> option, Function<Job, List<String>> get, BiFunction<Job, List<String>, Job> set) {
    String name = option.wording().label();
    OptionType<?> type = option.type();
    String tooltip = option.wording().help() + " (" + option.flag() + ")";
    Function<Job, String> shown = get.andThen(words -> String.join(",", words));
    switch (type.kind()) {
      case SWITCH ->
          check(
              name,
              tooltip,
              setup -> Boolean.parseBoolean(shown.apply(setup)),
              (setup, on) -> set.apply(setup, List.of(on.toString())));
      case CHOICE ->
          choice(
              name,
              tooltip,
              type.choices(),
              shown,
              (setup, word) -> set.apply(setup, List.of(word)));
      default ->
          text(
              name,
              option.defaultText(),
              type.choices().isEmpty()
                  ? tooltip
                  : Messages.get("Form.choices", tooltip, String.join(", ", type.choices())),
              shown,
              (setup, text) -> set.apply(setup, words(type.kind(), text)));
    }
    if (LENGTHS.contains(option.name())) {
      Label label = (Label) grid.getChildren()[grid.getChildren().length - 2];
      refreshers.add(
          () -> label.setText(name + document.dataset().map(Dataset::unitHeading).orElse("")));
    }
  }

  /** Returns the words of what was typed. A number may have a decimal comma. */
  private static List<String> words(OptionType.Kind kind, String text) {
    Stream<String> words =
        kind.isPlural()
            ? Stream.of(text.split(","))
            : Stream.of(kind == OptionType.Kind.NUMBER ? text.replace(',', '.') : text);
    return words.map(String::strip).filter(word -> !word.isEmpty()).toList();
  }

  private void choice(
      String name,
      String tooltip,
      List<String> choices,
      Function<Job, String> get,
      BiFunction<Job, String, Job> set) {
    label(name, tooltip);
    Combo combo = field(new Combo(grid, SWT.READ_ONLY), name, tooltip);
    combo.setItems(choices.toArray(String[]::new));
    combo.addListener(
        SWT.Selection,
        event -> apply(name, setup -> set.apply(setup, choices.get(combo.getSelectionIndex()))));
    // Scrolling the form past a list must not change it.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    refreshers.add(() -> combo.select(choices.indexOf(get.apply(document.job()))));
  }

  private void check(
      String name, String tooltip, Predicate<Job> get, BiFunction<Job, Boolean, Job> set) {
    Button check = field(new Button(grid, SWT.CHECK), name, tooltip);
    check.setText(name);
    // Under GTK, the background that the theme gives a button would hide its tick.
    Theme.unstyled(check);
    ((GridData) check.getLayoutData()).horizontalSpan = 2;
    check.addListener(
        SWT.Selection, event -> apply(name, setup -> set.apply(setup, check.getSelection())));
    refreshers.add(() -> check.setSelection(get.test(document.job())));
  }

  /** Adds a line of text; the hint stands in it while it is empty. */
  private void text(
      String name,
      String hint,
      String tooltip,
      Function<Job, String> get,
      BiFunction<Job, String, Job> set) {
    label(name, tooltip);
    Text text = field(new Text(grid, SWT.BORDER), name, tooltip);
    text.setMessage(hint);
    AtomicReference<String> taken = new AtomicReference<>("");
    AtomicReference<String> shown = new AtomicReference<>("");
    Runnable commit =
        () -> {
          if (!text.isDisposed() && !text.getText().equals(taken.getAndSet(text.getText()))) {
            apply(
                name,
                setup -> {
                  Job next = set.apply(setup, text.getText().strip());
                  // What was typed stays as it was typed, even if it would be shown otherwise.
                  shown.set(get.apply(next));
                  return next;
                });
          }
        };
    text.addListener(SWT.Modify, event -> text.getDisplay().timerExec(PAUSE_MILLISECONDS, commit));
    text.addListener(SWT.DefaultSelection, event -> commit.run());
    text.addListener(SWT.FocusOut, event -> commit.run());
    committers.add(commit);
    refreshers.add(
        () -> {
          String value = get.apply(document.job());
          if (!value.equals(shown.getAndSet(value))) {
            taken.set(value);
            text.setText(value);
          }
        });
  }

  /** Adds links that run commands or edits, and follow the document. */
  public void links(String tooltip, Supplier<List<Choice>> choices) {
    Link link = new Link(grid, SWT.WRAP);
    link.setToolTipText(tooltip);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(link);
    refreshers.add(() -> Choice.fill(link, choices.get()));
  }

  private void apply(String name, UnaryOperator<Job> edit) {
    try {
      document.edit(Messages.get("Form.change", name), edit.apply(document.job()));
      complain.accept("");
    } catch (InvalidInputException refusal) {
      complain.accept(Wording.LABELS.of(refusal));
    }
  }

  private void label(String name, String tooltip) {
    Label label = new Label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(label);
    label.setText(name);
    label.setToolTipText(tooltip);
  }

  private static <C extends Control> C field(C control, String name, String tooltip) {
    control.setToolTipText(tooltip);
    control.setData("name", name);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(control);
    return control;
  }
}
