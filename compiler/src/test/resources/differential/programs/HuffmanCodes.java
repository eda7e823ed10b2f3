import java.util.*;
public class HuffmanCodes {
    static class Node {
        final int weight; final Character ch; final Node left, right;
        Node(int weight, Character ch, Node left, Node right) { this.weight = weight; this.ch = ch; this.left = left; this.right = right; }
    }
    static void walk(Node n, String prefix, Map<Character, String> out) {
        if (n.ch != null) { out.put(n.ch, prefix); return; }
        walk(n.left, prefix + 0, out);
        walk(n.right, prefix + 1, out);
    }
    public static void main(String[] args) {
        String text = "this is an example of a huffman tree";
        HashMap<Character, Integer> freq = new HashMap<>();
        for (char c : text.toCharArray()) freq.put(c, freq.containsKey(c) ? freq.get(c) + 1 : 1);
        Queue<Node> q = new PriorityQueue<>((a, b) -> a.weight - b.weight);
        for (Map.Entry<Character, Integer> e : freq.entrySet()) q.add(new Node(e.getValue(), e.getKey(), null, null));
        while (q.size() > 1) { Node a = q.remove(), b = q.remove(); q.add(new Node(a.weight + b.weight, null, a, b)); }
        Map<Character, String> codes = new Hashtable<>();
        walk(q.peek(), "", codes);
        System.out.println(new TreeMap<>(codes));
        System.out.println(text.chars().map(c -> codes.get((char) c).length()).sum() + " of " + text.length() * Byte.SIZE);
    }
}
