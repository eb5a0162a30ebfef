package org.menger.ui.views;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.menger.study.job.Input;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Flow;
import org.menger.ui.widgets.Form;

/** The data and the options of the active project, with the button that solves it. */
public final class SetupView extends DocumentView {

  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(8, 2, 6, 0)
        .spacing(8, 2)
        .applyTo(all);
    Button solve = new Button(all, SWT.PUSH);
    solve.setData("name", "Solve");
    solve.addListener(
        SWT.Selection,
        event -> (document.isBusy() ? MenuCommand.STOP : MenuCommand.SOLVE).run(getSite()));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).hint(84, SWT.DEFAULT).applyTo(solve);
    Label counts = new Label(all, SWT.WRAP);
    Flow.wrapping(100).align(SWT.FILL, SWT.CENTER).applyTo(counts);
    ScrolledComposite scroller = new ScrolledComposite(all, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(scroller);
    AtomicReference<String> refusal = new AtomicReference<>("");
    Runnable showCounts =
        () -> {
          String trouble =
              refusal.get().isEmpty() && !document.isTyped() ? document.failure() : refusal.get();
          String waiting = document.isTyped() ? "SetupView.noDistancesYet" : "SetupView.reading";
          String read = document.input().map(Input::counts).orElse(Messages.get(waiting));
          counts.setText(Messages.literal(trouble.isEmpty() ? read : "⚠ " + trouble));
          all.layout(true);
        };
    Form form =
        new Form(
            scroller,
            document,
            sentence -> {
              refusal.set(sentence);
              showCounts.run();
            });
    new SetupFields(form, document, getSite()).add();
    return change -> {
      if (change == Change.COMMIT) {
        form.commit();
      } else if (change == Change.SETUP || change == Change.DATA) {
        form.refresh();
        showCounts.run();
      } else if (change == Change.STATUS) {
        name(solve, document);
      }
    };
  }

  private static void name(Button solve, Document document) {
    boolean busy = document.isBusy();
    solve.setText(busy ? Messages.get("SetupView.stop") : Messages.of(document.job().kind()));
    solve.setToolTipText(
        Messages.get(busy ? "SetupView.stopKeepBest" : "SetupView.findCoordinatesF"));
  }
}
