package bench;

import com.sun.management.ThreadMXBean;
import dev.bose.Html;
import dev.bose.internal.RequestScope;
import dev.bose.internal.render.Document;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jsoup.Jsoup;

/** Renders whole pages to byte arrays with Bose and with jte, in alternating rounds. */
final class Rendering {
  private static final int WARM_UP_ROUNDS = 8;
  private static final int ROUNDS = 11;
  private static final long ROUND_NANOS = 250_000_000;

  /** Keeps the optimiser from dropping a render. */
  @SuppressWarnings("unused")
  private static volatile int sink;

  private record Round(double micros, double bytes) {}

  private Rendering() {}

  static void run() throws Exception {
    Path folder = Files.createDirectories(Path.of("jte"));
    Files.writeString(folder.resolve("stocks.jte"), Workloads.STOCKS_JTE);
    Files.writeString(folder.resolve("table.jte"), Workloads.TABLE_JTE);
    TemplateEngine compiler =
        TemplateEngine.create(
            new DirectoryCodeResolver(folder),
            folder.resolve("classes"),
            ContentType.Html,
            null,
            "gg.jte.generated.precompiled");
    compiler.setBinaryStaticContent(true);
    compiler.precompileAll();
    TemplateEngine jte =
        TemplateEngine.createPrecompiled(folder.resolve("classes"), ContentType.Html);
    System.out.println(
        "| Page | Bose | jte | Throughput over jte's | Bose allocates | jte allocates |\n|---|---|---|---|---|---|");
    compare(
        "stocks",
        bose(() -> Workloads.stocks(Workloads.STOCKS)),
        jte(jte, "stocks.jte", Workloads.STOCKS));
    compare(
        "1,000-row table",
        bose(() -> Workloads.table(Workloads.ROWS)),
        jte(jte, "table.jte", Workloads.ROWS));
  }

  private static Callable<byte[]> bose(Supplier<Html> page) {
    return () -> new RequestScope("").call(() -> Document.page(page.get(), null)).bytes();
  }

  private static Callable<byte[]> jte(TemplateEngine engine, String template, Object data) {
    return () -> {
      Utf8ByteOutput output = new Utf8ByteOutput();
      engine.render(template, data, output);
      return output.toByteArray();
    };
  }

  private static void compare(String name, Callable<byte[]> bose, Callable<byte[]> jte)
      throws Exception {
    if (!content(bose).equals(content(jte))) {
      throw new AssertionError(name + " differs:\n" + content(bose) + "\n" + content(jte));
    }
    Round[] ours = new Round[ROUNDS];
    Round[] theirs = new Round[ROUNDS];
    for (int i = -WARM_UP_ROUNDS; i < ROUNDS; i++) {
      ours[Math.max(0, i)] = round(bose);
      theirs[Math.max(0, i)] = round(jte);
    }
    Round a = median(ours);
    Round b = median(theirs);
    System.out.printf(
        "| %s | %.1f µs | %.1f µs | %.2f | %,.0f B | %,.0f B |%n",
        name, a.micros, b.micros, b.micros / a.micros, a.bytes, b.bytes);
  }

  private static String content(Callable<byte[]> page) throws Exception {
    return Jsoup.parse(new String(page.call(), StandardCharsets.UTF_8)).outerHtml();
  }

  private static Round round(Callable<byte[]> page) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    int renders = 0;
    while (System.nanoTime() - start < ROUND_NANOS) {
      sink = page.call().length;
      renders++;
    }
    double micros = (System.nanoTime() - start) / 1000.0 / renders;
    return new Round(
        micros, (threads.getCurrentThreadAllocatedBytes() - allocated) / (double) renders);
  }

  private static Round median(Round[] rounds) {
    Arrays.sort(rounds, java.util.Comparator.comparingDouble(Round::micros));
    return rounds[rounds.length / 2];
  }
}
