package app.pages.deep;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.Html;

public final class Board {
  public static Html page() {
    var votes = useShared(0, "votes");
    var vote = server$(() -> votes.update(n -> n + 1));
    var leave = server$(() -> {
      redirect("/done");
    });
    var width = useSignal(10);
    var s = css$("""
        .frame { container-type: inline-size; background: url(/dot.svg) }
        .box {
          background: url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'><style>a{fill:red;}</style></svg>");
          transition: opacity 1000s step-end;
          &:hover { order: 1 }
          @media (width > 1px) { z-index: 2 }
          @container (width > 1px) { flex-grow: 3 }
          @starting-style { opacity: .25 }
        }
        """);
    return html("""
        <output>${votes}</output>
        <button id="vote" bose:on:click="vote.call(); width.update(n -> n + 10);">Vote</button>
        <button id="leave" bose:on:click="leave.call()">Leave</button>
        <p id="bar" bose:style:width='width.get() + "px"'>bar</p>
        <div class="${s.frame}">
          <p id="own" bose:if="width.get() > 10" class="${s.box}">own</p>
          <p id="other" class="box">other</p>
        </div>
        """);
  }
}
