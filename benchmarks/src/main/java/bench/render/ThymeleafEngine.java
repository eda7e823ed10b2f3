package bench.render;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Thymeleaf, with its parsed templates cached. */
final class ThymeleafEngine implements Engine {
  private final TemplateEngine engine = new TemplateEngine();

  ThymeleafEngine() {
    var resolver = new ClassLoaderTemplateResolver();
    resolver.setPrefix("bench/render/");
    resolver.setCacheable(true);
    engine.setTemplateResolver(resolver);
  }

  @Override
  public void stocks(List<Data.Stock> stocks, OutputStream out) throws IOException {
    render("stocks.html", stocks, out);
  }

  @Override
  public void table(List<Data.Row> rows, OutputStream out) throws IOException {
    render("table.html", rows, out);
  }

  private void render(String template, Object data, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    engine.process(template, new Context(Locale.ROOT, Map.of("data", data)), writer);
    writer.flush();
  }
}
