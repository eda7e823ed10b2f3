package app.guis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Circles with a history. Each step is a whole list, so undoing only moves an index. */
public final class Drawing {
  public record Circle(int id, int x, int y, int diameter) {
    double distanceTo(int px, int py) {
      return Math.hypot(px - x, py - y);
    }
  }

  /** The id of no circle. */
  public static final int NONE = -1;

  private final List<List<Circle>> steps = new ArrayList<>(List.of(List.of()));
  private int step;

  public List<Circle> circles() {
    return steps.get(step);
  }

  /** The id of the circle that holds the point and has the nearest centre. */
  public int at(int x, int y) {
    return circles().stream()
        .filter(circle -> circle.distanceTo(x, y) < circle.diameter() / 2.0)
        .min(Comparator.comparingDouble(circle -> circle.distanceTo(x, y)))
        .map(Circle::id)
        .orElse(NONE);
  }

  public void add(int x, int y) {
    var next = new ArrayList<>(circles());
    next.add(new Circle(next.size(), x, y, 40));
    commit(next);
  }

  public void resize(int id, int diameter) {
    var next = new ArrayList<>(circles());
    Circle old = next.get(id);
    if (old.diameter() != diameter) {
      next.set(id, new Circle(id, old.x(), old.y(), diameter));
      commit(next);
    }
  }

  private void commit(List<Circle> next) {
    while (canRedo()) {
      steps.remove(steps.size() - 1);
    }
    steps.add(next);
    step++;
  }

  public boolean canUndo() {
    return step > 0;
  }

  public boolean canRedo() {
    return step < steps.size() - 1;
  }

  public void undo() {
    step = Math.max(step - 1, 0);
  }

  public void redo() {
    step = Math.min(step + 1, steps.size() - 1);
  }
}
