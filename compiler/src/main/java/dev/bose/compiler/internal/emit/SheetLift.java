package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.StyleSheets;
import dev.bose.compiler.internal.css.ScopedSheet;

/** {@code css$("...")}. */
final class SheetLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    String sheet = file.constants().sheet(file.analysis().sheets().sheet(call));
    // A class is initialised in whichever request comes first, which says nothing about that page.
    return StyleSheets.isInField(call) ? sheet : sheet + ".use()";
  }

  @Override
  public String browser(TreePath call, Browser browser) {
    ScopedSheet sheet = browser.analysis().sheets().sheet(call);
    browser.scope().fact("style:" + sheet.id());
    return browser.analysis().sheets().isFolded(call)
        ? "null"
        : "stylesFromState(" + Constants.classes(sheet) + ")";
  }
}
