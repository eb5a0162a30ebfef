package org.menger.ui.pane;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.menger.core.InvalidInputException;
import org.menger.pdb.Residue;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.ResidueRange;
import org.menger.study.scene.Look;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Questions;

/**
 * The canvas's context menu: the view, what is done with the selection, and the menus of the bar
 * above.
 */
record ContextMenu(
    GeometryCanvas canvas, Document document, ChoiceBar bar, Consumer<UnaryOperator<Look>> change) {
  static void add(
      GeometryCanvas canvas,
      Document document,
      ChoiceBar bar,
      Consumer<UnaryOperator<Look>> change) {
    canvas.setMenu(
        ChoiceBar.refilled(new Menu(canvas), new ContextMenu(canvas, document, bar, change)::fill));
  }

  private void fill(Menu menu) {
    add(menu, words("zoom"), canvas.hasSelection(), canvas::zoomToSelection);
    bar.addCommand(menu, words("fit"), MenuCommand.FIT);
    canvas
        .scene()
        .flatMap(scene -> scene.body().molecule())
        .ifPresent(molecule -> addHiding(menu, molecule));
    new MenuItem(menu, SWT.SEPARATOR);
    bar.addChoices(menu);
    new MenuItem(menu, SWT.SEPARATOR);
    bar.addCommand(menu, Messages.get("Pictured.export"), MenuCommand.EXPORT_PICTURE);
  }

  private void addHiding(Menu menu, Conformations molecule) {
    Set<String> labels = Set.copyOf(document.selection().labels());
    List<ResidueRange> hidden = bar.look().hidden();
    Stream<Residue> selected =
        IntStream.range(0, molecule.atoms().size())
            .filter(atom -> labels.contains(molecule.labels().get(atom)))
            .mapToObj(atom -> molecule.atoms().get(atom).residue());
    List<ResidueRange> more =
        Stream.concat(hidden.stream(), ResidueRange.covering(selected.toList()).stream())
            .distinct()
            .toList();
    new MenuItem(menu, SWT.SEPARATOR);
    add(
        menu,
        words("hideSelected"),
        canvas.hasSelection(),
        () -> change.accept(look -> look.hiding(more)));
    add(menu, words("hideByNumber"), true, () -> ask(molecule, hidden));
    add(
        menu,
        words("showHidden"),
        IntStream.range(0, molecule.polymer().size())
            .map(molecule.polymer()::centre)
            .anyMatch(canvas.scene().orElseThrow().body().absent()::get),
        () ->
            change.accept(
                look ->
                    look.hiding(List.of())
                        .with(Look.Layer.TAILS, true)
                        .with(Look.Layer.WELL_DEFINED, false)));
  }

  private void ask(Conformations molecule, List<ResidueRange> hidden) {
    Questions questions =
        new Questions(canvas.getShell(), words("hideResidues"), words("nameResidues"));
    Supplier<String> text = questions.text(words("residues"), ResidueRange.text(hidden));
    questions.ask(
        () -> {
          List<ResidueRange> ranges = ResidueRange.parse(text.get());
          List<ResidueRange> unknown =
              ranges.stream().filter(range -> !range.isAmong(molecule.atoms())).toList();
          if (!unknown.isEmpty()) {
            throw new InvalidInputException(
                Messages.get("ContextMenu.noResidue", ResidueRange.text(unknown)));
          }
          change.accept(look -> look.hiding(ranges));
        });
  }

  private static void add(Menu menu, String text, boolean enabled, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.setEnabled(enabled);
    item.addListener(SWT.Selection, event -> action.run());
  }

  private static String words(String key) {
    return Messages.get("ContextMenu." + key);
  }
}
