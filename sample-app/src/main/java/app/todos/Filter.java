package app.todos;

public enum Filter {
  ALL("All", "#/"),
  ACTIVE("Active", "#/active"),
  COMPLETED("Completed", "#/completed");

  private final String label;
  private final String hash;

  Filter(String label, String hash) {
    this.label = label;
    this.hash = hash;
  }

  public static Filter of(String hash) {
    for (Filter filter : values()) {
      if (filter.hash.equals(hash)) {
        return filter;
      }
    }
    return ALL;
  }

  public String label() {
    return label;
  }

  public String hash() {
    return hash;
  }

  public boolean accepts(Todo todo) {
    return switch (this) {
      case ALL -> true;
      case ACTIVE -> !todo.done();
      case COMPLETED -> todo.done();
    };
  }
}
