package app;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public final class Notes {
  private final List<String> all = new CopyOnWriteArrayList<>();

  public int add(String note) {
    all.add(note);
    return all.size();
  }

  public void clear() {
    all.clear();
  }
}
