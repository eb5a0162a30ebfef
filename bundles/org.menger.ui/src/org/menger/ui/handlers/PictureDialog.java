package org.menger.ui.handlers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.menger.core.InvalidInputException;
import org.menger.study.figure.Paper;
import org.menger.study.figure.Picture;
import org.menger.study.figure.Plate;
import org.menger.study.job.Once;
import org.menger.study.job.OutputFiles;
import org.menger.study.scene.Look.Layer;
import org.menger.ui.Messages;
import org.menger.ui.Preferences;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.model.Latest;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/**
 * Asks for the size, the background and the content of an exported picture, and shows it as it will
 * be written.
 */
final class PictureDialog extends Dialog {
  private static final int CHEQUER = 8;

  /** The choices of the last export, which the next one begins with. */
  private static final IPreferenceStore LAST = Preferences.store();

  private final ProjectEditor editor;
  private final Function<Map<Layer, Boolean>, Picture> maker;
  private final Map<Layer, Boolean> offered;
  private final Map<Layer, Boolean> changed = new EnumMap<>(Layer.class);
  private final Set<Picture.Part> parts = EnumSet.copyOf(Plate.USUAL.parts());
  private final Latest previewing = new Latest(words("title"));
  private Supplier<Picture> picture;
  private Path confirmed;
  private final Path suggestion;
  private Text size;
  private Text resolution;
  private Text file;
  private Combo background;
  private Label news;
  private Canvas preview;
  private Optional<Image> image = Optional.empty();

  /** A preview, and the plate that it stands for. */
  private record Proof(Plate plate, ImageData pixels) {}

  /** Takes what makes the picture with some of the offered layers changed. */
  PictureDialog(
      ProjectEditor editor,
      Function<Map<Layer, Boolean>, Picture> maker,
      Map<Layer, Boolean> offered,
      Path suggestion) {
    super(editor.getSite().getShell());
    this.editor = editor;
    this.maker = maker;
    this.offered = offered;
    this.suggestion = Path.of(System.getProperty("user.home")).resolve(suggestion);
    remake();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(words("title"));
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).spacing(12, 6).applyTo(area);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(form);
    GridDataFactory.fillDefaults().applyTo(form);
    size =
        field(
            form,
            words("size"),
            LAST.contains("pictureSize") ? LAST.getString("pictureSize") : Plate.USUAL_SIZE);
    resolution = field(form, words("resolution"), LAST.getString("pictureResolution"));
    resolution.setMessage(words("automatic"));
    new Label(form, SWT.NONE).setText(words("background"));
    background = new Combo(form, SWT.READ_ONLY);
    background.setData("name", words("background"));
    GridDataFactory.fillDefaults().applyTo(background);
    background.setItems(Stream.of(Paper.values()).map(Messages::of).toArray(String[]::new));
    background.select(LAST.getInt("picturePaper"));
    background.addListener(SWT.Selection, event -> update());
    for (Picture.Part part : Picture.Part.values()) {
      if (part != Picture.Part.SCALE || !offered.isEmpty()) {
        tick(
            form,
            part,
            parts.contains(part),
            on -> {
              parts.remove(part);
              if (on) {
                parts.add(part);
              }
            });
      }
    }
    offered.forEach(
        (layer, shown) ->
            tick(
                form,
                layer,
                shown,
                on -> {
                  changed.put(layer, on);
                  remake();
                }));
    preview = new Canvas(area, SWT.BORDER | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).hint(560, 400).applyTo(preview);
    preview.addListener(SWT.Paint, event -> paint(new Pen(event.gc, Theme.of(area))));
    preview.addListener(SWT.Resize, event -> update());
    preview.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    previewing.endingWith(preview);
    news = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(560, convertHeightInCharsToPixels(2))
        .applyTo(news);
    addFile(area);
    Stream.of(size, resolution).forEach(text -> text.addListener(SWT.Modify, event -> update()));
    return area;
  }

  private void addFile(Composite area) {
    Composite row = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    file = field(row, words("file"), suggestion.toString());
    Button browse = new Button(row, SWT.PUSH);
    browse.setText(words("browse"));
    browse.addListener(
        SWT.Selection,
        event ->
            Dialogs.save(getShell(), words("title"), suggestion)
                .ifPresent(
                    chosen -> {
                      confirmed = chosen;
                      file.setText(chosen.toString());
                    }));
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, words("export"), true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    try {
      Plate plate = plate();

      Path target = suggestion.resolveSibling(file.getText().strip());
      Plate.require(target);
      OutputFiles.requireUsable(editor.input().files(), List.of(target));
      if (target.equals(confirmed)
          || !Files.exists(target)
          || MessageDialog.openConfirm(
              getShell(),
              words("title"),
              Messages.literal(Messages.get("Dialogs.existsReplace", target)))) {
        LAST.setValue("pictureSize", size.getText());
        LAST.setValue("pictureResolution", resolution.getText());
        LAST.setValue("picturePaper", background.getSelectionIndex());
        Supplier<Picture> chosen = picture;
        super.okPressed();
        editor.write(target, own -> plate.write(chosen.get(), own), success -> {});
      }
    } catch (InvalidInputException | InvalidPathException | IOException refusal) {
      warn(refusal.getMessage());
    }
  }

  private Plate plate() {
    String dots = resolution.getText().strip();
    if (!dots.matches("\\d{0,6}")) {
      throw new InvalidInputException(words("wholeNumber"));
    }
    return Plate.of(
        size.getText(),
        dots.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(dots)),
        Paper.values()[background.getSelectionIndex()],
        parts);
  }

  private void remake() {
    Map<Layer, Boolean> layers = Map.copyOf(changed);
    picture = new Once<>(() -> maker.apply(layers));
  }

  /** The preview has twice the canvas's pixels, for dense displays. */
  private void update() {
    try {
      Plate plate = plate();
      Supplier<Picture> chosen = picture;
      Rectangle room = preview.getClientArea();
      previewing.request(
          () -> {
            Plate whole = plate.around(chosen.get());
            double density =
                2
                    * Math.min(
                        Math.max(50, room.width) / whole.width(),
                        Math.max(50, room.height) / whole.height());
            return new Proof(
                whole,
                new ImageData(
                    new ByteArrayInputStream(
                        whole.withDensity(Math.max(0.05, density)).png(chosen.get()))));
          },
          this::show,
          this::warn);
    } catch (InvalidInputException refusal) {
      previewing.cancel();
      warn(refusal.getMessage());
    }
  }

  private void show(Proof proof) {
    image.ifPresent(Image::dispose);
    image = Optional.of(new Image(preview.getDisplay(), proof.pixels));
    Plate plate = proof.plate;
    news.setText(
        Messages.get(
            "PictureDialog.measures",
            plate.columns(),
            plate.rows(),
            Math.round(25.4 * plate.width() / Plate.INCH),
            Math.round(25.4 * plate.height() / Plate.INCH),
            Math.round(plate.density() * Plate.INCH)));
    preview.redraw();
  }

  private void warn(String sentence) {
    news.setText(Messages.literal("⚠ " + sentence));
  }

  /** A chequer shows where the picture is transparent. */
  private void paint(Pen pen) {
    Rectangle room = preview.getClientArea();
    for (int y = 0; y < room.height; y += CHEQUER) {
      for (int x = 0; x < room.width; x += CHEQUER) {
        pen.box(x, y, CHEQUER, CHEQUER, (x + y) / CHEQUER % 2 == 0 ? 0xCCCCCC : 0xE0E0E0);
      }
    }
    image.ifPresent(
        own -> {
          Rectangle bounds = own.getBounds();
          pen.picture(
              own,
              (room.width - bounds.width / 2) / 2,
              (room.height - bounds.height / 2) / 2,
              bounds.width / 2,
              bounds.height / 2);
        });
  }

  private static Text field(Composite parent, String name, String first) {
    new Label(parent, SWT.NONE).setText(name);
    Text text = new Text(parent, SWT.BORDER);
    text.setText(first);
    text.setData("name", name);
    GridDataFactory.fillDefaults().grab(true, false).hint(110, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private void tick(Composite parent, Enum<?> subject, boolean first, Consumer<Boolean> taker) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(Messages.of(subject));
    box.setData("name", box.getText());
    box.setSelection(first);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(box);
    box.addListener(
        SWT.Selection,
        event -> {
          taker.accept(box.getSelection());
          update();
        });
  }

  private static String words(String key) {
    return Messages.get("PictureDialog." + key);
  }
}
