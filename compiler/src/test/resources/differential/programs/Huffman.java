import java.util.*;

public class Huffman {
  static class Node implements Comparable<Node> {
    char symbol;
    int weight;
    Node left, right;
    @Override public int compareTo(Node other) { return weight - other.weight; }
  }

  static void assign(Node node, String code, SortedMap<Character, String> codes) {
    if (node.left == null) {
      codes.put(node.symbol, code);
    } else {
      assign(node.left, code + 0, codes);
      assign(node.right, code + '1', codes);
    }
  }

  public static void main(String[] args) {
    int[] counts = new int[26];
    "abracadabraalakazam".chars().forEach(c -> counts[c - 'a']++);
    Queue<Node> heap = new PriorityQueue<>();
    for (char c = 'a'; c <= 'z'; c++) {
      if (counts[c - 'a'] == 0) continue;
      Node leaf = new Node();
      leaf.symbol = c;
      leaf.weight = counts[c - 'a'];
      heap.add(leaf);
    }
    while (heap.size() > 1) {
      Node parent = new Node();
      parent.weight = (parent.left = heap.poll()).weight + (parent.right = heap.poll()).weight;
      heap.add(parent);
    }
    SortedMap<Character, String> codes = new TreeMap<>();
    assign(heap.peek(), "", codes);
    System.out.println(codes + " " + codes.headMap('c').size());
  }
}
