package app.pages.on._day;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.time.DayOfWeek;
import java.time.LocalDate;

public final class _Weekday {
  public static Html page(DayOfWeek weekday, LocalDate day) {
    return html("<p>${weekday} ${day.getYear()}</p>");
  }
}
