package app.data;

import dev.bose.ServerOnly;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.Query;

/** A table to search and page through, filled with the countries that the JDK knows. */
@ServerOnly
public final class Countries {
  public static final int PAGE_SIZE = 10;

  private final Jdbi database;

  public Countries(Jdbi database) {
    this.database = database;
    database.useHandle(
        sql -> {
          sql.execute(
              "create table if not exists country (code char(2) primary key, name varchar)");
          for (String code : Locale.getISOCountries()) {
            var locale = new Locale.Builder().setRegion(code).build();
            sql.execute(
                "merge into country values (?, ?)", code, locale.getDisplayCountry(Locale.ENGLISH));
          }
        });
  }

  public List<Country> search(String text) {
    String query =
        "select * from country where locate(lower(?), lower(name)) > 0 order by name limit ?";
    return database.withHandle(sql -> read(sql.select(query, text.strip(), PAGE_SIZE)));
  }

  /** One page of the table, counting from 1. */
  public List<Country> page(int number) {
    String query = "select * from country order by name limit ? offset ?";
    long offset = Math.max(0, number - 1L) * PAGE_SIZE;
    return database.withHandle(sql -> read(sql.select(query, PAGE_SIZE, offset)));
  }

  public int pages() {
    int rows =
        database.withHandle(
            sql -> sql.select("select count(*) from country").mapTo(int.class).one());
    return (rows + PAGE_SIZE - 1) / PAGE_SIZE;
  }

  private static List<Country> read(Query query) {
    return query
        .map((row, unused) -> new Country(row.getString("code"), row.getString("name")))
        .list();
  }
}
