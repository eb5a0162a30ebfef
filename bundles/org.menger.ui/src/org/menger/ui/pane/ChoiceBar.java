package org.menger.ui.pane;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.services.IServiceLocator;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.scene.Look;
import org.menger.ui.scene.Offer;

/** The menus and buttons above the canvas that suit the scene, and a line of news. */
final class ChoiceBar {
  private final Composite row;
  private final Consumer<UnaryOperator<Look>> change;
  private final ToolItem style;
  private final ToolItem colouring;
  private final ToolItem layers;
  private final ToolItem model;
  private final ToolItem placing;
  private final ToolItem heat;
  private final Label news;
  private Offer offer = new Offer(Look.FIRST);

  ChoiceBar(Composite parent, Consumer<UnaryOperator<Look>> change, IServiceLocator services) {
    this.change = change;
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(4).center(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    style = menu(group(), "style", Messages.get("ChoiceBar.howMoleculeDrawn"), this::fillStyles);
    colouring =
        menu(
            group(),
            "colouring",
            Messages.get("ChoiceBar.whatColoursShow"),
            menu -> {
              offer
                  .colourings()
                  .forEach(
                      each ->
                          item(
                              menu,
                              each.title(),
                              each.equals(offer.colouring()),
                              () -> change.accept(look -> look.with(each))));
              command(
                  menu,
                  Messages.get("ChoiceBar.byColumnTable"),
                  MenuCommand.LOAD_ATTRIBUTES,
                  services);
            });
    layers = menu(group(), "layers", Messages.get("ChoiceBar.whatDrawnBesides"), this::fillLayers);
    layers.setText(Messages.get("ChoiceBar.show") + " ▾");
    ToolBar models = group();
    button(models, SWT.PUSH, "◀", Messages.get("ChoiceBar.modelBeforePage"), () -> step(-1));
    model =
        button(
            models,
            SWT.PUSH,
            "",
            Messages.get("ChoiceBar.showAllModels"),
            () -> change.accept(look -> look.withModel(0)));
    button(models, SWT.PUSH, "▶", Messages.get("ChoiceBar.nextModelPage"), () -> step(1));
    ToolBar site = group();
    addPlanMenu(site, services);
    new ToolItem(site, SWT.SEPARATOR);
    placing =
        button(
            site,
            SWT.CHECK,
            Messages.get("ChoiceBar.placeAnchors"),
            Messages.get("ChoiceBar.clickPlaceAnchor"),
            () -> MenuCommand.PLACE_ANCHORS.run(services));
    new ToolItem(site, SWT.SEPARATOR);
    heat =
        button(
            site,
            SWT.CHECK,
            Messages.of(Look.Layer.EXPECTED_ERROR),
            Messages.tip(Look.Layer.EXPECTED_ERROR),
            () ->
                change.accept(
                    look ->
                        look.with(
                            Look.Layer.EXPECTED_ERROR,
                            !offer.layers().getOrDefault(Look.Layer.EXPECTED_ERROR, false))));
    news = new Label(row, SWT.NONE);
  }

  /** Shows a line of news after the choices, or below them if it does not fit. */
  void say(String text) {
    // The blanks set it off from the last button.
    String line = "   " + Messages.literal(text);
    if (!line.equals(news.getText())) {
      news.setText(line);
      news.requestLayout();
    }
  }

  void show(Offer next, boolean site, boolean isPlacing) {
    offer = next;
    reveal(style, !offer.styles().isEmpty(), () -> Messages.of(offer.style()) + " ▾");
    reveal(
        colouring,
        !offer.colourings().isEmpty(),
        () -> Messages.get("ChoiceBar.colour", offer.colouring().title()) + " ▾");
    reveal(layers, !offer.layers().isEmpty(), layers::getText);
    reveal(
        model,
        offer.models() > 1,
        () ->
            offer.model() == 0
                ? Messages.get("ChoiceBar.allModels", offer.models())
                : Messages.get("ChoiceBar.model", offer.model(), offer.models()));
    reveal(placing, site, placing::getText);
    placing.setSelection(isPlacing);
    heat.setEnabled(offer.layers().containsKey(Look.Layer.EXPECTED_ERROR));
    heat.setSelection(offer.layers().getOrDefault(Look.Layer.EXPECTED_ERROR, false));
    row.layout(true, true);
  }

  /**
   * Goes to the next model or the one before. After the last come all together, if the style can
   * show that.
   */
  void step(int by) {
    int least = offer.isTraced() ? 0 : 1;
    int wanted = least + Math.floorMod(offer.model() - least + by, offer.models() + 1 - least);
    if (offer.models() > 1) {
      change.accept(look -> look.withModel(wanted));
    }
  }

  private ToolBar group() {
    return new ToolBar(row, SWT.FLAT | SWT.RIGHT);
  }

  private static ToolItem button(
      ToolBar bar, int style, String text, String tooltip, Runnable action) {
    ToolItem item = new ToolItem(bar, style);
    item.setText(text);
    item.setToolTipText(tooltip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** The menu is filled anew whenever it opens. */
  private static ToolItem menu(ToolBar bar, String name, String tooltip, Consumer<Menu> content) {
    Menu menu = new Menu(bar);
    menu.addListener(
        SWT.Show,
        event -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          content.accept(menu);
        });
    bar.addListener(SWT.Dispose, event -> menu.dispose());
    bar.setData(name, menu);
    return button(
        bar,
        SWT.PUSH,
        "",
        tooltip,
        () -> {
          menu.setLocation(bar.toDisplay(0, bar.getSize().y));
          menu.setVisible(true);
        });
  }

  private static MenuItem item(Menu menu, String text, boolean ticked, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.CHECK);
    item.setText(Messages.literal(text));
    item.setSelection(ticked);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  private static void command(
      Menu menu, String text, MenuCommand command, IServiceLocator services) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.setEnabled(command.isEnabled(services));
    item.addListener(SWT.Selection, event -> command.run(services));
  }

  private static void reveal(ToolItem item, boolean shown, Supplier<String> text) {
    RowData data = new RowData();
    data.exclude = !shown;
    item.getParent().setLayoutData(data);
    item.getParent().setVisible(shown);
    if (shown) {
      item.setText(Messages.literal(text.get()));
    }
  }

  private static void addPlanMenu(ToolBar site, IServiceLocator services) {
    menu(
            site,
            "plan",
            Messages.get("ChoiceBar.pictureBehindMap"),
            menu -> {
              command(menu, Messages.get("ChoiceBar.load"), MenuCommand.LOAD_PLAN, services);
              command(menu, Messages.get("ChoiceBar.scaleByTwo"), MenuCommand.SCALE_PLAN, services);
              command(menu, Messages.get("ChoiceBar.remove"), MenuCommand.REMOVE_PLAN, services);
            })
        .setText(Messages.get("ChoiceBar.floorPlan") + " ▾");
  }

  private void fillStyles(Menu menu) {
    offer.styles().stream()
        .sorted()
        .forEach(
            each ->
                item(
                    menu,
                    Messages.of(each),
                    each == offer.style(),
                    () -> change.accept(look -> look.with(each))));
  }

  private void fillLayers(Menu menu) {
    offer
        .layers()
        .forEach(
            (layer, shown) ->
                item(
                        menu,
                        Messages.of(layer),
                        shown,
                        () -> change.accept(look -> look.with(layer, !shown)))
                    .setToolTipText(Messages.tip(layer)));
  }
}
