package app.guis;

/** A place in the spreadsheet, from A0 to Z99. */
public record Cell(int column, int row) {
  public static final int COLUMNS = 26;
  public static final int ROWS = 100;

  /** The cell of a name like {@code B7}. */
  public static Cell of(String name) {
    if (!name.matches("[A-Z][0-9]{1,2}")) {
      throw new IllegalArgumentException("#NAME");
    }
    return new Cell(name.charAt(0) - 'A', Integer.parseInt(name.substring(1)));
  }

  public String name() {
    return (char) ('A' + column) + Integer.toString(row);
  }

  /** A neighbour, or this cell at the sheet's edge. */
  public Cell moved(int right, int down) {
    return new Cell(
        Math.max(0, Math.min(column + right, COLUMNS - 1)),
        Math.max(0, Math.min(row + down, ROWS - 1)));
  }
}
