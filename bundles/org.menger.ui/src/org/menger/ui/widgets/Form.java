package org.menger.ui.widgets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
import org.menger.study.options.Typed;
import org.menger.study.options.Wording;
import org.menger.study.source.Dataset;
import org.menger.ui.Messages;
import org.menger.ui.model.Background;
import org.menger.ui.model.Document;

/** Labelled fields, each of which shows a part of the set-up and edits it. */
public final class Form {
  /** Typing is taken in after this pause, so that counts follow it. */
  private static final int PAUSE_MILLISECONDS = 500;

  private final ScrolledComposite scroller;
  private final Composite sections;
  private Composite grid;
  private final Document document;
  private final Consumer<String> complain;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<Field, String> refusals = new LinkedHashMap<>();
  private final List<Runnable> committers = new ArrayList<>();

  /** Fills a scroller. The last argument hears of refused values, past which nothing is solved. */
  public Form(ScrolledComposite scroller, Document document, Consumer<String> complain) {
    this.scroller = scroller;
    sections = Scrolling.fill(scroller);
    grid = fields();
    GridLayoutFactory.fillDefaults().extendedMargins(0, 8, 0, 8).spacing(0, 2).applyTo(sections);

    this.document = document;
    this.complain = complain;
    scroller.addListener(SWT.Dispose, event -> document.setRefusal(""));
  }

  /** Shows the document's current values. */
  public void refresh() {
    refreshers.forEach(Runnable::run);
    tellRefusals();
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
    Composite fields = fields();
    GridData data = (GridData) fields.getLayoutData();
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

  private Composite fields() {
    Composite fields = new Composite(sections, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(8, 3).applyTo(fields);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    return fields;
  }

  /** Adds wrapped text that follows the document, and takes no room while it is empty. */
  public void note(Supplier<String> text) {
    Label label = new Label(grid, SWT.WRAP);
    GridData data = Flow.wrapping(100).span(2, 1).create();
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
    for (Option<?> option : table.options()) {
      if (wanted.test(option) && !option.is(Option.Trait.MACHINE)) {
        Field field = new Field(table, option);
        switch (option.type().kind()) {
          case SWITCH -> check(field);
          case CHOICE -> choice(field);
          default -> text(field);
        }
      }
    }
  }

  /** One option of a job. */
  private record Field(OptionTable<?> table, Option<?> option) {
    String name() {
      return option.wording().label();
    }

    String tooltip() {
      String help = option.wording().help() + " (" + option.flag() + ")";
      List<String> choices = option.type().choices();
      return choices.isEmpty() || option.type().kind() == OptionType.Kind.CHOICE
          ? help
          : Messages.get("Form.choices", help, String.join(", ", choices));
    }

    String text(Job job) {
      return String.join(",", section(job).words(option));
    }

    /** A number may have a decimal comma and a unit. */
    Job with(Job job, String text, Optional<Dataset> data) {
      OptionType.Kind kind = option.type().kind();
      String plain =
          kind == OptionType.Kind.NUMBER
              ? Typed.bare(
                  option, text, data.flatMap(Dataset::lengthUnit), data.flatMap(Dataset::timeUnit))
              : text;
      Stream<String> words = kind.isPlural() ? Stream.of(plain.split(",")) : Stream.of(plain);
      return section(job)
          .with(option, words.map(String::strip).filter(word -> !word.isEmpty()).toList());
    }

    private Job.Section<?> section(Job job) {
      return job.sections().stream().filter(own -> own.table() == table).findFirst().orElseThrow();
    }
  }

  private void choice(Field field) {
    List<String> choices = field.option.type().choices();
    label(field);
    Combo combo = named(new Combo(grid, SWT.READ_ONLY), field);
    combo.setItems(choices.toArray(String[]::new));
    combo.addListener(SWT.Selection, event -> apply(field, combo.getText(), text -> {}));
    // Scrolling the form past a list must not change it.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    refreshers.add(() -> combo.select(choices.indexOf(field.text(document.job()))));
  }

  private void check(Field field) {
    // Under GTK, the background that the theme gives a button would hide its tick.
    Button check = Theme.unstyled(named(new Button(grid, SWT.CHECK), field));
    check.setText(field.name());
    ((GridData) check.getLayoutData()).horizontalSpan = 2;
    check.addListener(
        SWT.Selection, event -> apply(field, Boolean.toString(check.getSelection()), text -> {}));
    refreshers.add(() -> check.setSelection(Boolean.parseBoolean(field.text(document.job()))));
  }

  /** Adds a line of text; the default stands in it while it is empty. */
  private void text(Field field) {
    label(field);
    Text text = named(new Text(grid, SWT.BORDER), field);
    text.setMessage(field.option.defaultText());
    AtomicReference<String> taken = new AtomicReference<>("");
    AtomicReference<String> shown = new AtomicReference<>("");
    AtomicReference<String> unit = new AtomicReference<>("");
    Runnable commit =
        () -> {
          // Other data, or another field, may since have made a refused value good.
          if (!text.isDisposed()
              && (!text.getText().equals(taken.getAndSet(text.getText()))
                  || refusals.containsKey(field))) {
            // What was typed stays as it was typed, even if it would be shown otherwise.
            apply(field, text.getText(), shown::set);
          }
        };
    text.addListener(SWT.Modify, event -> text.getDisplay().timerExec(PAUSE_MILLISECONDS, commit));
    text.addListener(SWT.DefaultSelection, event -> commit.run());
    text.addListener(SWT.FocusOut, event -> commit.run());
    committers.add(commit);
    refreshers.add(
        () -> {
          String value = field.text(document.job());
          String heading = Typed.heading(field.option, document.dataset());
          boolean rescaled = !heading.isEmpty() && !heading.equals(unit.getAndSet(heading));
          if (!value.equals(shown.getAndSet(value))) {
            taken.set(value);
            text.setText(value);
            refusals.remove(field);
          } else if (rescaled && !text.getText().equals(value)) {
            // A value that names its own unit is another bare number now.
            taken.set(value);
            Background.later(commit);
          }
        });
  }

  /** Adds links that run commands or edits, and follow the document. */
  public void links(String tooltip, Supplier<List<Choice>> choices) {
    Link link = new Link(grid, SWT.WRAP);
    link.setToolTipText(tooltip);
    Flow.wrapping(100).span(2, 1).applyTo(link);
    refreshers.add(() -> Choice.fill(link, choices.get()));
  }

  /** Edits the job, after telling how the new value would be shown. */
  private void apply(Field field, String text, Consumer<String> accepted) {
    try {
      Job next = field.with(document.job(), text, document.dataset());
      accepted.accept(field.text(next));
      document.edit(Messages.get("Form.change", field.name()), next);
      refusals.remove(field);
    } catch (InvalidInputException refusal) {
      String reason = Wording.LABELS.of(refusal);
      // The field may be scrolled out of sight when this stops a solve.
      refusals.put(field, reason.contains(field.name()) ? reason : field.name() + ": " + reason);
      if (field.option.type().kind() == OptionType.Kind.CHOICE
          || field.option.type().kind() == OptionType.Kind.SWITCH) {
        // The list or the box goes back to the value that holds, so nothing invalid is left.
        String sentence = refusals.remove(field);
        refresh();
        complain.accept(sentence);
        return;
      }
    }
    tellRefusals();
  }

  private void tellRefusals() {
    String sentences = String.join(" ", refusals.values());
    document.setRefusal(sentences);
    complain.accept(sentences);
  }

  private void label(Field field) {
    Label label = new Label(grid, SWT.WRAP);
    Flow.wrapping(60).align(SWT.FILL, SWT.CENTER).applyTo(label);
    label.setText(field.name());
    label.setToolTipText(field.tooltip());
    refreshers.add(
        () -> label.setText(field.name() + Typed.heading(field.option, document.dataset())));
  }

  private static <C extends Control> C named(C control, Field field) {
    control.setToolTipText(field.tooltip());
    control.setData("name", field.name());
    Flow.wrapping(60).applyTo(control);
    return control;
  }
}
