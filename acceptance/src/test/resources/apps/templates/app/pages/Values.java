package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Values {
  public static Html page() {
    String none = null;
    double tenth = 0.1;
    return html("""
        <li>[${none}${null}]
        <li>${-7} ${9007199254740993L} ${'x'} ${true}
        <li>${1.0} ${1e7} ${tenth + 0.2} ${2e23} ${-12.5} ${0.1f}
        <li>$${5} ${"${"}x}
        <li>${"}" /* } */} ${"a\\"b"}
        <li>${List.of(1, 2)}
        <li>&copy; &lt;</li>
        <button id="on" disabled="${tenth > 0}"></button>
        <button id="off" bose:bind:disabled="tenth < 0" bose:bind:aria-pressed="false"
            class="a" bose:bind:class='"b"' bose:class:c="true" bose:class:d="false"></button>
        """);
  }
}
