package org.menger.ui.handlers;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.model.Document;
import org.menger.ui.model.Picked;

/** Switches the selected pair or restraint off, or on again. */
public final class SwitchOffHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    Document document = editor.document();
    Picked picked = Picked.in(HandlerUtil.getCurrentSelection(event)).orElse(Picked.NONE);
    if (picked.restraint().isPresent()) {
      String name = picked.restraint().get();
      document.use(
          name, document.setup().restrained().orElseThrow().reading().excluded().contains(name));
    } else if (picked.joined()
        && document.inputs().loaded().filter(data -> data.has(picked.asPair())).isPresent()) {
      document.use(picked.asPair(), document.setup().excluded().contains(picked.asPair()));
    } else {
      document.announce(Messages.get("SwitchOffHandler.selectMeasuredPair"));
    }
  }
}
