package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.parse.Template;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;

/** {@code html("...")}. */
final class TemplateLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    return ServerTemplate.expression(file, template(file.analysis(), call), call);
  }

  @Override
  public String browser(TreePath call, Browser browser) {
    browser
        .analysis()
        .sheets()
        .classless(call)
        .forEach(sheet -> browser.scope().fact("style:" + sheet.id()));
    return new BrowserTemplate(browser).markup(template(browser.analysis(), call).nodes());
  }

  private static Template template(Analysis analysis, TreePath call) {
    int id = analysis.typed().templateId(call);
    if (id < 0) {
      throw new Problem(
          ErrorCode.NOT_CONSTANT,
          analysis.program().span(Typed.argument(call, 0)),
          "html",
          "Put values in ${...} holes, or use raw(...) for markup that you trust.");
    }
    return analysis.templates().get(id);
  }
}
