package org.menger.ui.pane;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
import org.menger.study.scene.Look;
import org.menger.study.scene.Offer;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.widgets.Flow;

/** The menus and buttons above the canvas that suit the scene, and a line of news. */
final class ChoiceBar {
  private static final Look.Layer HEAT = Look.Layer.EXPECTED_ERROR;

  private final IServiceLocator services;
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
    this.services = services;
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(4).center(true).applyTo(row);
    Flow.wrapping(100).applyTo(row);
    style = menu(group(), "style", words("howMoleculeDrawn"), this::fillStyles);
    colouring = menu(group(), "colouring", words("whatColoursShow"), this::fillColourings);
    layers = menu(group(), "layers", words("whatDrawnBesides"), this::fillLayers);
    ToolBar models = group();
    button(models, SWT.PUSH, "◀", words("modelBeforePage"), () -> step(-1));
    model = button(models, SWT.PUSH, "", words("showAllModels"), () -> showModel(0));
    button(models, SWT.PUSH, "▶", words("nextModelPage"), () -> step(1));
    ToolBar site = group();
    menu(site, "plan", words("pictureBehindMap"), this::fillPlan)
        .setText(words("floorPlan") + " ▾");
    new ToolItem(site, SWT.SEPARATOR);
    Runnable place = () -> MenuCommand.PLACE_ANCHORS.run(services);
    placing = button(site, SWT.CHECK, words("placeAnchors"), words("clickPlaceAnchor"), place);
    new ToolItem(site, SWT.SEPARATOR);
    heat = button(site, SWT.CHECK, Messages.of(HEAT), Messages.tip(HEAT), () -> toggle(HEAT));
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
        () -> words("colour", offer.colouring().title()) + " ▾");
    reveal(
        layers,
        !offer.layers().isEmpty() || !offer.overlays().isEmpty(),
        () -> words("show") + " ▾");
    int count = offer.models();
    String shown =
        offer.model() == 0 ? words("allModels", count) : words("model", offer.model(), count);
    reveal(model, count > 1, () -> shown);
    reveal(placing, site, placing::getText);
    placing.setSelection(isPlacing);
    heat.setEnabled(offer.layers().containsKey(HEAT));
    heat.setSelection(offer.layers().getOrDefault(HEAT, false));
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
      showModel(wanted);
    }
  }

  private void showModel(int number) {
    change.accept(look -> look.withModel(number));
  }

  private void toggle(Look.Layer layer) {
    change.accept(look -> look.with(layer, !offer.layers().getOrDefault(layer, false)));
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

  Look look() {
    return offer.look();
  }

  /** Adds the bar's menus to another, below their names. */
  void addChoices(Menu parent) {
    Map<ToolItem, Consumer<Menu>> menus =
        Map.of(style, this::fillStyles, colouring, this::fillColourings, layers, this::fillLayers);
    for (ToolItem own :
        Stream.of(style, colouring, layers)
            .filter(each -> each.getParent().getVisible())
            .toList()) {
      MenuItem item = new MenuItem(parent, SWT.CASCADE);
      item.setText(own.getText().replace(" ▾", ""));
      item.setMenu(new Menu(item));
      menus.get(own).accept(item.getMenu());
    }
  }

  /** Has a menu filled anew whenever it opens, and returns it. */
  static Menu refilled(Menu menu, Consumer<Menu> content) {
    menu.addListener(
        SWT.Show,
        event -> {
          Stream.of(menu.getItems()).forEach(MenuItem::dispose);
          content.accept(menu);
        });
    return menu;
  }

  private static ToolItem menu(ToolBar bar, String name, String tooltip, Consumer<Menu> content) {
    Menu menu = refilled(new Menu(bar), content);
    bar.addListener(SWT.Dispose, event -> menu.dispose());
    bar.setData(name, menu);
    Runnable open =
        () -> {
          menu.setLocation(bar.toDisplay(0, bar.getSize().y));
          menu.setVisible(true);
        };
    return button(bar, SWT.PUSH, "", tooltip, open);
  }

  private static MenuItem item(Menu menu, String text, boolean ticked, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.CHECK);
    item.setText(Messages.literal(text));
    item.setSelection(ticked);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  void addCommand(Menu menu, String text, MenuCommand command) {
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

  private void fillPlan(Menu menu) {
    addCommand(menu, words("load"), MenuCommand.LOAD_PLAN);
    addCommand(menu, words("scaleByTwo"), MenuCommand.SCALE_PLAN);
    addCommand(menu, words("remove"), MenuCommand.REMOVE_PLAN);
  }

  private void fillColourings(Menu menu) {
    for (Look.Colouring each : offer.colourings()) {
      Runnable choose = () -> change.accept(look -> look.withColouring(Optional.of(each)));
      item(menu, each.title(), each.equals(offer.colouring()), choose);
    }
    addCommand(menu, words("byColumnTable"), MenuCommand.LOAD_ATTRIBUTES);
  }

  private void fillStyles(Menu menu) {
    for (Look.Style each : offer.styles().stream().sorted().toList()) {
      Runnable choose = () -> change.accept(look -> look.with(each));
      item(menu, Messages.of(each), each == offer.style(), choose);
    }
  }

  private void fillLayers(Menu menu) {
    for (Look.Layer layer : offer.layers().keySet()) {
      item(menu, Messages.of(layer), offer.layers().get(layer), () -> toggle(layer))
          .setToolTipText(Messages.tip(layer));
    }
    for (String name : offer.overlays()) {
      boolean drawn = name.equals(look().overlay());
      item(
          menu,
          words("overlay", name),
          drawn,
          () -> change.accept(look -> look.withOverlay(drawn ? "" : name)));
    }
  }

  private static String words(String key, Object... arguments) {
    return Messages.get("ChoiceBar." + key, arguments);
  }
}
