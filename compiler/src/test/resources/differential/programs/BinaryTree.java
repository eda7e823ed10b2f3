import java.util.*;
import java.util.stream.*;

public class BinaryTree<T extends Comparable<? super T>> implements Iterable<T> {
  private class Node {
    final T value;
    Node left, right;
    Node(T value) { this.value = value; size++; }
  }

  private Node root;
  private int size;

  void add(T value) { root = insert(root, value); }

  private Node insert(Node node, T value) {
    if (node == null) return new Node(value);
    int order = value.compareTo(node.value);
    if (order < 0) node.left = insert(node.left, value);
    else if (order > 0) node.right = insert(node.right, value);
    return node;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private final Deque<Node> stack = new ArrayDeque<>();
      { descend(root); }

      private void descend(Node node) {
        for (; node != null; node = node.left) stack.push(node);
      }

      public boolean hasNext() { return !stack.isEmpty(); }

      public T next() {
        if (!hasNext()) throw new NoSuchElementException();
        Node node = stack.pop();
        descend(node.right);
        return node.value;
      }
    };
  }

  public static void main(String[] args) {
    var tree = new BinaryTree<Double>();
    Stream.of(5.0, 2.5, 8.0, 2.5, -1.0).forEach(tree::add);
    for (double value : tree) System.out.print(value * 2 + " ");
    tree.forEach(value -> System.out.println(value + " of " + tree.size));
  }
}
