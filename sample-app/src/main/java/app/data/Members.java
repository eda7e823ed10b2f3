package app.data;

import dev.bose.ServerOnly;
import java.sql.SQLIntegrityConstraintViolationException;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;

/** The people who have signed up. */
@ServerOnly
public final class Members {
  private final Jdbi database;

  public Members(Jdbi database) {
    this.database = database;
    database.useHandle(
        sql ->
            sql.execute(
                "create table if not exists member"
                    + " (name varchar_ignorecase primary key, email varchar, photo varbinary)"));
  }

  /** Adds a member, unless the name is taken. The photo is a PNG, or empty. */
  public boolean add(String name, String email, byte[] photo) {
    try {
      database.useHandle(
          sql ->
              sql.execute("insert into member values (?, ?, nullif(?, X''))", name, email, photo));
      return true;
    } catch (UnableToExecuteStatementException e) {
      if (e.getCause() instanceof SQLIntegrityConstraintViolationException) {
        return false;
      }
      throw e;
    }
  }

  public Optional<String> email(String name) {
    return database.withHandle(
        sql ->
            sql.select("select email from member where name = ?", name)
                .mapTo(String.class)
                .findOne());
  }

  public Optional<byte[]> photo(String name) {
    return database.withHandle(
        sql ->
            sql.select("select photo from member where name = ?", name)
                .mapTo(byte[].class)
                .findOne());
  }
}
