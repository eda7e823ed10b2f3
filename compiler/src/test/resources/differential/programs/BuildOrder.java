import java.util.*;

public class BuildOrder {
  private final Map<String, List<String>> needs = new LinkedHashMap<>();
  private final Set<String> done = new LinkedHashSet<>();

  void visit(String task, List<String> path) {
    if (path.contains(task)) throw new IllegalArgumentException("Cycle: " + path.subList(path.indexOf(task), path.size()));
    if (done.contains(task)) return;
    path.add(task);
    needs.getOrDefault(task, List.of()).forEach(next -> visit(next, path));
    path.remove(path.size() - 1);
    done.add(task);
  }

  public static void main(String[] args) {
    var order = new BuildOrder();
    order.needs.putAll(Map.ofEntries(Map.entry("app", List.of("ui", "db")), Map.entry("ui", List.of("core")), Map.entry("db", List.of("core"))));
    order.visit("app", new ArrayList<>());
    System.out.println(order.done);
    order.done.clear();
    order.needs.put("core", List.of("ui"));
    try {
      order.visit("app", new ArrayList<>());
    } catch (RuntimeException e) {
      System.out.println(e.getMessage());
    }
  }
}
