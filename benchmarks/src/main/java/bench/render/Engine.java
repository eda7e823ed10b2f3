package bench.render;

import java.io.OutputStream;
import java.util.List;

/** One way of rendering the pages. */
interface Engine {
  List<String> NAMES = List.of("Bose", "jte", "Thymeleaf", "By hand");

  void stocks(List<Data.Stock> stocks, OutputStream out) throws Exception;

  void table(List<Data.Row> rows, OutputStream out) throws Exception;

  static Engine named(String name) throws Exception {
    return switch (name) {
      case "Bose" -> new BoseEngine();
      case "jte" -> new JteEngine();
      case "Thymeleaf" -> new ThymeleafEngine();
      case "By hand" -> new HandEngine();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
