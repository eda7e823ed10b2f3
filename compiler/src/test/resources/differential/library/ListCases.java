import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ListCases {
  static void exercise(Supplier<List<String>> create) {
    List<Function<List<String>, Object>> steps = List.of(
        l -> all(l.size(), l.isEmpty(), l.hashCode(), l.equals(List.of("b", "a", "c", "a")), l instanceof ArrayList, l instanceof Deque),
        l -> all(l.contains("a"), l.indexOf("a"), l.lastIndexOf("a"), l.containsAll(List.of("a", "z"))),
        l -> l.contains(null), l -> l.get(0), l -> l.get(4), l -> l.get(-1), l -> l.set(1, "x"), l -> l.add("x"), l -> l.add(null),
        l -> l.remove(1), l -> l.remove("a"), l -> l.remove("z"), l -> l.addAll(List.of("x", "y")), l -> l.addAll(1, List.of("x", "y")), l -> l.addAll(9, List.of("x")),
        l -> l.removeAll(Set.of("a")), l -> l.retainAll(Set.of("a")), l -> l.removeIf(s -> s.equals("c")),
        l -> { l.add(1, "x"); return ""; }, l -> { l.clear(); return ""; }, l -> { l.sort(null); return ""; },
        l -> { l.replaceAll(String::toUpperCase); return ""; }, l -> { l.subList(1, 3).clear(); return ""; },
        l -> { Collections.reverse(l); return ""; }, l -> { Collections.rotate(l, -1); return ""; }, l -> { Collections.fill(l, "f"); return ""; },
        l -> { Collections.shuffle(l, new Random(3)); return ""; }, l -> Collections.replaceAll(l, "a", "z"),
        l -> all(Arrays.toString(l.toArray()), Arrays.toString(l.toArray(new String[6])), Arrays.toString(l.toArray(String[]::new))),
        l -> { var i = l.iterator(); i.next(); i.remove(); return i.next(); },
        l -> { var i = l.listIterator(2); i.previous(); i.set("s"); i.add("n"); return all(i.nextIndex(), i.previousIndex(), i.hasPrevious(), i.next()); });
    for (int i = 0; i < steps.size(); i++) {
      var step = steps.get(i);
      List<String> list = create.get();
      System.out.print(i + " " + list + " ");
      kind(() -> step.apply(list) + " " + list);
    }
  }

  public static void main(String[] args) {
    exercise(() -> new ArrayList<>(List.of("b", "a", "c", "a")));
    exercise(() -> new LinkedList<>(List.of("b", "a", "c", "a")));
    exercise(() -> Arrays.asList("b", "a", "c", "a"));
    exercise(() -> List.of("b", "a", "c", "a"));
    exercise(() -> Stream.of("b", "a", "c", "a").toList());
    exercise(() -> Collections.unmodifiableList(new ArrayList<>(List.of("b", "a", "c", "a"))));
    exercise(() -> new ArrayList<>(List.of("0", "b", "a", "c", "a", "5")).subList(1, 5));

    show(() -> new ArrayList<>().get(0));
    show(() -> new LinkedList<>().get(0));
    show(() -> List.of(1).get(1));
    show(() -> Collections.emptyList().get(0));
    show(() -> Arrays.asList(1).get(1));
    show(() -> new ArrayList<>(-1));
    show(() -> new ArrayList<>(List.of(1)).subList(0, 2));
    show(() -> new ArrayList<>(List.of(1)).subList(1, 0));
    show(() -> List.of(1, null));
    show(() -> List.copyOf(Set.of(1)));
    run(() -> new ArrayList<Integer>().add(1, 1));
    run(() -> Collections.emptyList().clear());
    run(() -> Collections.singletonList(1).sort(null));
    run(() -> Collections.singletonList(1).add(2));
    run(() -> Collections.nCopies(2, 1).set(0, 2));
    for (int victim = 1; victim <= 4; victim++) {
      int removed = victim;
      var numbers = new ArrayList<>(List.of(1, 2, 3, 4));
      run(() -> { for (Integer n : numbers) if (n == removed) numbers.remove(n); });
      run(() -> numbers.forEach(n -> { if (n == removed + 1) numbers.remove(n); }));
      show(() -> numbers);
    }
    var backing = new ArrayList<>(List.of(3, 1, 2));
    backing.ensureCapacity(9);
    var view = Collections.unmodifiableList(backing);
    var window = backing.subList(0, 2);
    window.add(9);
    backing.add(4);
    show(() -> view);
    show(() -> window);
    show(() -> Collections.unmodifiableCollection(backing).size());
    run(() -> backing.iterator().remove());
    run(() -> { Iterator<Integer> rest = backing.iterator(); rest.forEachRemaining(n -> System.out.println(n)); rest.next(); });
    show(() -> all(Collections.min(backing), Collections.max(backing, Collections.reverseOrder()), Collections.frequency(backing, 9), Collections.disjoint(backing, Set.of(7)), Collections.indexOfSubList(backing, List.of(9, 2))));
    Collections.swap(backing, 0, 1);
    Collections.addAll(backing, 7, 8);
    Collections.sort(backing);
    show(() -> all(backing, Collections.binarySearch(backing, 7), Collections.binarySearch(backing, 5), Collections.emptyIterator().hasNext()));
    show(() -> Collections.max(new ArrayList<Integer>()));

    var stack = new Stack<Integer>();
    show(() -> stack.pop());
    show(() -> stack.get(0));
    show(() -> all(stack.push(1), stack.push(2), stack.push(3), stack.search(1), stack.peek(), stack.pop(), stack.empty(), stack.firstElement(), stack));
    for (Deque<Integer> deque : List.<Deque<Integer>>of(new ArrayDeque<>(), new LinkedList<>(), new ArrayDeque<>(4), new ArrayDeque<>(List.of(5, 6)))) {
      show(() -> all(deque.peek(), deque.peekLast(), deque.poll(), deque.pollLast()));
      show(() -> deque.pop());
      show(() -> deque.getLast());
      show(() -> deque.element());
      show(() -> deque.offerFirst(null));
      deque.push(1);
      deque.addLast(2);
      deque.offer(1);
      deque.add(3);
      show(() -> all(deque.toString(), deque.removeLastOccurrence(1), deque.descendingIterator().next(), deque.removeLast(), deque.getFirst(), deque.contains(2), deque));
      Object any = deque;
      show(() -> all(any instanceof Queue, any instanceof List, any instanceof Collection, any instanceof ArrayDeque, any instanceof LinkedList, deque.iterator() instanceof Iterator));
    }
    var random = new Random(1);
    var heap = new PriorityQueue<int[]>(4, Comparator.comparingInt(pair -> pair[0]));
    var plain = new PriorityQueue<>(List.of(9, 4, 7, 1, 8, 2));
    for (int i = 0; i < 60; i++) {
      heap.add(new int[] {random.nextInt(5), i});
      plain.offer(random.nextInt(30));
      if (i % 3 == 0) System.out.println(heap.poll()[1] + " " + plain.remove(random.nextInt(30)) + " " + plain.poll() + plain);
    }
    show(() -> plain.removeIf(n -> n % 2 == 0) + " " + plain + plain.comparator());
    show(() -> plain.add(null));
    show(() -> new PriorityQueue<>(0));
    show(() -> new PriorityQueue<>(new TreeSet<>(plain)));
    kind(() -> new PriorityQueue<Object>().add(new Object()));
    for (var i = plain.iterator(); i.hasNext(); ) if (i.next() > 20) i.remove();
    show(() -> plain.stream().sorted().toList());
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  /** For failures whose message depends on the JDK. */
  static void kind(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static void run(Runnable step) {
    show(() -> {
      step.run();
      return "done";
    });
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
