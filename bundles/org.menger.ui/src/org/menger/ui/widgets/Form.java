package org.menger.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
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
import org.menger.study.source.Setup;
import org.menger.ui.model.Document;

/** Labelled fields, each of which shows a part of the set-up and edits it. */
public final class Form {
  /** Typing is taken in after this pause, so that counts follow it. */
  private static final int PAUSE_MILLISECONDS = 500;

  private final Composite grid;
  private final Document document;
  private final Consumer<String> complain;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final List<Runnable> committers = new ArrayList<>();

  /** Fills a composite of two columns. A value that is refused goes to the last argument. */
  public Form(Composite grid, Document document, Consumer<String> complain) {
    this.grid = grid;
    this.document = document;
    this.complain = complain;
  }

  /** Shows the document's current values. */
  public void refresh() {
    refreshers.forEach(Runnable::run);
  }

  /** Takes in whatever is still being typed. */
  public void commit() {
    committers.forEach(Runnable::run);
  }

  /** Adds a heading. */
  public void heading(String text) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(text);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 6).applyTo(label);
  }

  /** Adds wrapped text that follows the document, and takes no room while it is empty. */
  public void note(Supplier<String> text) {
    Label label = new Label(grid, SWT.WRAP);
    GridData data =
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, SWT.DEFAULT).create();
    label.setLayoutData(data);
    refreshers.add(
        () -> {
          label.setText(text.get().replace("&", "&&"));
          data.exclude = label.getText().isEmpty();
          label.setVisible(!data.exclude);
        });
  }

  /** Adds a field for each wanted option of a table, whose holder is a part of the set-up. */
  public <O> void options(
      OptionTable<O> table,
      Predicate<Option<?>> wanted,
      Function<Setup, O> get,
      BiFunction<Setup, O, Setup> set) {
    for (Option<?> option : table.options()) {
      if (wanted.test(option) && !option.is(Option.Trait.MACHINE)) {
        option(
            option,
            setup -> table.words(get.apply(setup), option),
            (setup, words) -> set.apply(setup, table.withWords(get.apply(setup), option, words)));
      }
    }
  }

  private void option(
      Option<?> option,
      Function<Setup, List<String>> get,
      BiFunction<Setup, List<String>, Setup> set) {
    String name = option.wording().label();
    OptionType<?> type = option.type();
    String tooltip = option.wording().help() + " (" + option.flag() + ")";
    Function<Setup, String> shown = get.andThen(words -> String.join(",", words));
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
                  : tooltip + " Choices: " + String.join(", ", type.choices()) + ".",
              shown,
              (setup, text) -> set.apply(setup, words(type.kind(), text)));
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
      Function<Setup, String> get,
      BiFunction<Setup, String, Setup> set) {
    label(name, tooltip);
    Combo combo = field(new Combo(grid, SWT.READ_ONLY), name, tooltip);
    combo.setItems(choices.toArray(String[]::new));
    combo.addListener(
        SWT.Selection,
        event -> apply(setup -> set.apply(setup, choices.get(combo.getSelectionIndex()))));
    // Scrolling the form past a list must not change it.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    refreshers.add(() -> combo.select(choices.indexOf(get.apply(document.setup()))));
  }

  private void check(
      String name, String tooltip, Predicate<Setup> get, BiFunction<Setup, Boolean, Setup> set) {
    Button check = field(new Button(grid, SWT.CHECK), name, tooltip);
    check.setText(name);
    // Under GTK, the background that the theme gives a button would hide its tick.
    check.setData("org.eclipse.e4.ui.css.disabled", true);
    ((GridData) check.getLayoutData()).horizontalSpan = 2;
    check.addListener(
        SWT.Selection, event -> apply(setup -> set.apply(setup, check.getSelection())));
    refreshers.add(() -> check.setSelection(get.test(document.setup())));
  }

  /** Adds a line of text; the hint stands in it while it is empty. */
  private void text(
      String name,
      String hint,
      String tooltip,
      Function<Setup, String> get,
      BiFunction<Setup, String, Setup> set) {
    label(name, tooltip);
    Text text = field(new Text(grid, SWT.BORDER), name, tooltip);
    text.setMessage(hint);
    AtomicReference<String> taken = new AtomicReference<>("");
    AtomicReference<String> shown = new AtomicReference<>("");
    Runnable commit =
        () -> {
          if (!text.isDisposed() && !text.getText().equals(taken.getAndSet(text.getText()))) {
            apply(
                setup -> {
                  Setup next = set.apply(setup, text.getText().strip());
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
          String value = get.apply(document.setup());
          if (!value.equals(shown.getAndSet(value))) {
            taken.set(value);
            text.setText(value);
          }
        });
  }

  /** Adds a row of links that run commands or edits. */
  public void links(String tooltip, Map<String, Runnable> actions) {
    Link link = new Link(grid, SWT.NONE);
    link.setText(
        actions.keySet().stream()
            .map(name -> "<a>" + name + "</a>")
            .collect(Collectors.joining("    ")));
    link.setToolTipText(tooltip);
    link.addListener(SWT.Selection, event -> actions.get(event.text).run());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(link);
  }

  private void apply(UnaryOperator<Setup> edit) {
    try {
      document.edit(edit.apply(document.setup()));
      complain.accept("");
    } catch (InvalidInputException refusal) {
      complain.accept(refusal.getMessage());
    }
  }

  private void label(String name, String tooltip) {
    Label label = new Label(grid, SWT.NONE);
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
