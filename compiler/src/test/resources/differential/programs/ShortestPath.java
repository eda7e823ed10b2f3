import java.util.*;

public class ShortestPath {
  record Edge(String to, int cost) {}

  public static void main(String[] args) {
    Map<String, List<Edge>> graph = new HashMap<>();
    for (String road : "A-B:4 A-C:1 C-B:2 B-D:5 C-D:9 D-E:3".split(" ")) {
      String[] parts = road.split("[-:]");
      graph.computeIfAbsent(parts[0], k -> new ArrayList<>()).add(new Edge(parts[1], Integer.parseInt(parts[2])));
    }
    Map<String, Integer> best = new TreeMap<>(Map.of("A", 0));
    PriorityQueue<Edge> queue = new PriorityQueue<>(Comparator.comparingInt(Edge::cost));
    queue.offer(new Edge("A", 0));
    while (!queue.isEmpty()) {
      Edge here = queue.poll();
      for (Edge edge : graph.getOrDefault(here.to(), Collections.emptyList())) {
        int cost = here.cost() + edge.cost();
        if (cost < best.getOrDefault(edge.to(), Integer.MAX_VALUE)) {
          best.put(edge.to(), cost);
          queue.offer(new Edge(edge.to(), cost));
        }
      }
    }
    System.out.println(best);
  }
}
