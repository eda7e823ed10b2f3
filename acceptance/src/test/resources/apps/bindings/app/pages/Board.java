package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.ReadSignal;
import dev.bose.Signal;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every kind of binding over one model, which numbered steps change on either side. */
public final class Board {
  record Card(int id, String title, boolean done, List<String> tags) {}

  static final class Note {
    String text = "note";
  }

  record Model(
      Signal<List<Card>> cards,
      Signal<List<Note>> notes,
      Signal<Integer> mode,
      Signal<String> text,
      Signal<Integer> serial) {

    void step(int code) {
      int n = code / 16;
      int size = cards.peek().size();
      var texts = List.of("", "a", "<b>&amp;", "red", "javascript:alert(1)", "x;y", " two words ", "/p?q=\"");
      String word = texts.get(n % texts.size());
      switch (code % 16) {
        case 0, 1, 2 -> {
          serial.update(id -> id + 1);
          cards.mutate(all -> all.add(n % (size + 1), new Card(serial.peek(), word, false, List.of())));
        }
        case 3 -> cards.mutate(all -> all.removeIf(card -> card.id() % 5 == n % 5));
        case 4 -> cards.mutate(all -> Collections.reverse(all));
        case 5 -> {
          var copy = new ArrayList<>(cards.peek());
          if (size > 1) {
            copy.add(n / 7 % size, copy.remove(n % size));
          }
          cards.set(copy);
        }
        case 6, 7, 8, 9 -> {
          if (size > 0) {
            Card old = cards.peek().get(n / 8 % size);
            var tags = new ArrayList<>(old.tags());
            if (code % 16 > 7 && !tags.remove(word)) {
              tags.add(0, word);
            }
            String title = code % 16 == 6 ? word : old.title();
            var card = new Card(old.id(), title, old.done() ^ code % 16 == 7, tags);
            cards.mutate(all -> all.set(n / 8 % size, card));
          }
        }
        case 10, 11 -> mode.set(n % 4);
        case 12, 13 -> text.set(word);
        case 14 -> notes.mutate(all -> all.get(n % all.size()).text = word + n);
        default -> notes.mutate(all -> {
          if (n % 2 == 0 && all.size() > 1) {
            all.remove(n % all.size());
          } else {
            all.add(0, new Note());
          }
        });
      }
    }
  }

  static Html view(Card card, ReadSignal<String> text, Html footer) {
    var shout = computed$(() -> card.title() + text.get());
    if (card.title().equals("red")) {
      return html("<em title=\"${text}\">red ${card.id()}</em>");
    }
    return html("""
        ${card.done() ? html("<hr>") : null}
        <h3 class="title ${card.title()}" bose:class:long="text.get().length() > 3">${shout}</h3>
        <a href="${card.title()}" bose:style:color="text" bose:show="!card.done()">link</a>
        <i bose:for="tag : card.tags()">${tag} ${text}</i>
        <template bose:if="text.get().isEmpty()">none<br></template><u bose:else>${card.title()}</u>
        <s bose:for="letter : text.get().split(" ")">${letter}${card.id()}</s>
        ${footer}
        """);
  }

  static Html framed(int mode, Html inside) {
    return mode < 2 ? html("<div data-mode=\"${mode}\">${inside}</div>") : html("${inside}<p>${mode}</p>");
  }

  public static Html page(Context request) {
    var notes = useSignal((List<Note>) new ArrayList<>(List.of(new Note(), new Note())));
    var cards = useSignal((List<Card>) new ArrayList<Card>());
    var mode = useSignal(0);
    var text = useSignal("a");
    var model = new Model(cards, notes, mode, text, useSignal(0));
    request.queryParams("step").forEach(code -> model.step(Integer.parseInt(code)));
    var open = computed$(() -> cards.get().stream().filter(card -> !card.done()).toList());
    var copies = computed$(() -> List.copyOf(notes.get()));
    Html footer = html("<small bose:class:odd=\"mode.get() % 2 == 1\">mode ${mode}</small>");
    return html("""
        <main bose:on:steps="for (String code : event.detail(String.class).split(" ")) model.step(Integer.parseInt(code));">
          <p title="${text} ${mode}" aria-busy="${mode.get() == 1}" bose:bind:class="text" class="static"
             bose:class:on="mode.get() > 1" bose:show="mode.get() != 3">${text} and ${open.get().size()}</p>
          <button bose:bind:disabled="open.get().isEmpty()" bose:style:color="text" style="margin: 0px">b</button>
          <a bose:bind:href="text" bose:bind="text"></a>
          <ul><li bose:for="card : cards" bose:key="card.id()">${view(card, text, footer)}</li></ul>
          <table>
            <tr bose:for="card : open" bose:key="card.id()" bose:class:tagged="!card.tags().isEmpty()">
              <td bose:for="tag : card.tags()" bose:key="tag">${tag}</td>
              <td bose:if="mode.get() == 0">${card.title()}</td>
            </tr>
          </table>
          <div bose:if="mode.get() == 1"><b bose:for="note : copies">${note.text}</b></div>
          <template bose:else-if="mode.get() == 2">
            <template bose:for="card : cards">${card.id()}:<b bose:if="card.done()">${text}</b></template>
          </template>
          <ol><li bose:for="note : notes">${note.text}</li></ol>
          <svg viewBox="0 0 9 9">
            <g bose:for="card : cards" bose:key="card.id()">
              <circle r="${card.id()}"/>
              <foreignObject bose:if="card.done()"><p>${card.title()}</p></foreignObject>
            </g>
          </svg>
          <math><mi bose:for="note : notes">${note.text}</mi></math>
          <section>${framed(mode.get(), footer)}</section>
          <section>${raw("<b>" + mode.get() + "</b> raw")}</section>
          <section>${open.get().stream().map(card -> html("<p id=\\"c${card.id()}\\">${card.title()}</p>")).toList()}</section>
        </main>
        """);
  }
}
