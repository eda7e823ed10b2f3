package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.useShared;

import dev.bose.ActionException;
import dev.bose.Html;
import dev.bose.Result;
import dev.bose.Signal;
import java.util.Comparator;
import java.util.List;

/** A board of ideas that all visitors share. Open it in two windows. */
public final class Board {
  private static final int MAX_IDEAS = 50;
  private static final int MAX_LENGTH = 80;

  record Idea(String text, int votes) {}

  public static Html page() {
    Signal<List<Idea>> ideas = useShared(List.of(new Idea("Dark mode", 0)), "board");
    var suggest = server$((String text) -> ideas.mutate(all -> add(all, text.strip())));
    var vote = server$((String text) -> ideas.mutate(all -> vote(all, text)));
    var s = css$(".ideas { list-style: none; } .ideas span { margin-left: 0.5rem; }");
    var draft = useSignal("");
    var submit =
        $(
            () -> {
              if (suggest.attempt(draft.get()) instanceof Result.Ok) {
                draft.set("");
              }
            });
    return html(
        """
        <title>Board</title>
        <h1>Board</h1>
        <p class="lead">One list for every visitor. Open this page in a second window, and vote.</p>
        <form class="card stack" bose:on:submit.prevent="submit">
          <label class="field">Your idea <input name="idea" autocomplete="off" bose:bind="draft"></label>
          <p class="error" role="alert">${suggest.error()}</p>
          <button>Suggest</button>
        </form>
        <ol class="card stack ${s.ideas}">
          <li bose:for="idea : ideas" bose:key="idea.text()">
            <button aria-label="${idea.votes()} votes for ${idea.text()}" bose:on:click="vote.call(idea.text())">▲ ${idea.votes()}</button>
            <span>${idea.text()}</span>
          </li>
        </ol>
        """);
  }

  private static void add(List<Idea> all, String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      throw new ActionException("Write from 1 to " + MAX_LENGTH + " characters.");
    }
    if (all.size() >= MAX_IDEAS) {
      throw new ActionException("The board is full.");
    }
    if (all.stream().anyMatch(idea -> idea.text().equalsIgnoreCase(text))) {
      throw new ActionException("That idea is on the board already.");
    }
    all.add(new Idea(text, 0));
  }

  private static void vote(List<Idea> all, String text) {
    all.replaceAll(idea -> idea.text().equals(text) ? new Idea(text, idea.votes() + 1) : idea);
    all.sort(Comparator.comparingInt(Idea::votes).reversed());
  }
}
