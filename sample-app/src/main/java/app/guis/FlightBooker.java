package app.guis;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Constraints between fields, as computed signals. */
public final class FlightBooker {
  public enum Trip {
    ONE_WAY,
    RETURN
  }

  public static Html booker() {
    String today = LocalDate.now(ZoneOffset.UTC).toString();
    var trip = useSignal(Trip.ONE_WAY);
    var out = useSignal(today);
    var back = useSignal(today);
    var message = useSignal("");
    var oneWay = computed$(() -> trip.get() == Trip.ONE_WAY);
    var bookable = computed$(() -> inOrder(out.get(), oneWay.get() ? out.get() : back.get()));
    var book =
        $(
            () ->
                message.set(
                    oneWay.get()
                        ? "You have booked a one-way flight on " + out.get() + "."
                        : "You have booked a flight on "
                            + out.get()
                            + ", back on "
                            + back.get()
                            + "."));
    return html(
        """
        <div class="row">
          <label class="field">Departure (YYYY-MM-DD)
            <input bose:bind="out" bose:bind:aria-invalid="date(out.get()).isEmpty()">
          </label>
          <label class="field">Return (YYYY-MM-DD)
            <input bose:bind="back" bose:bind:disabled="oneWay"
                bose:bind:aria-invalid="!oneWay.get() && date(back.get()).isEmpty()">
          </label>
        </div>
        <div class="row">
          <select class="field" aria-label="Trip" bose:bind="trip">
            <option value="ONE_WAY">one-way flight</option>
            <option value="RETURN">return flight</option>
          </select>
          <button class="primary" bose:bind:disabled="!bookable.get()" bose:on:click="book">Book</button>
        </div>
        <p role="status">${message}</p>
        """);
  }

  private static boolean inOrder(String out, String back) {
    return date(out).flatMap(first -> date(back).filter(last -> !last.isBefore(first))).isPresent();
  }

  private static Optional<LocalDate> date(String text) {
    try {
      return Optional.of(LocalDate.parse(text.strip()));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
