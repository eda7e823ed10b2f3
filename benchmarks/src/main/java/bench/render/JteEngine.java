package bench.render;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * jte with precompiled templates and binary content. Its output cannot be reused, so each new one
 * starts at the size of the last page, and never has to grow.
 */
final class JteEngine implements Engine {
  private static final Path CLASSES = Path.of("target/jte");

  private final TemplateEngine engine;
  private int capacity = 1024;

  JteEngine() {
    TemplateEngine compiler =
        TemplateEngine.create(
            new DirectoryCodeResolver(Path.of("src/main/resources/bench/render")),
            CLASSES,
            ContentType.Html,
            null,
            "gg.jte.generated.precompiled");
    compiler.setBinaryStaticContent(true);
    compiler.precompileAll();
    engine = TemplateEngine.createPrecompiled(CLASSES, ContentType.Html);
  }

  @Override
  public void stocks(List<Data.Stock> stocks, OutputStream out) throws IOException {
    render("stocks.jte", stocks, out);
  }

  @Override
  public void table(List<Data.Row> rows, OutputStream out) throws IOException {
    render("table.jte", rows, out);
  }

  private void render(String template, Object data, OutputStream out) throws IOException {
    Utf8ByteOutput output = new Utf8ByteOutput(capacity);
    engine.render(template, data, output);
    capacity = output.getContentLength() + 64;
    output.writeTo(out);
  }
}
