package dev.bose.compiler.internal.source;

/**
 * The catalogue of compile errors. Each has an entry in docs/errors.md and a failing fixture.
 * Messages are {@link String#format} patterns.
 */
public enum ErrorCode {
  // 001-009: files and plain Java
  JAVA(1, "%s", "Correct the Java."),
  ENCODING(2, "The file cannot be read: %s.", "Save it as UTF-8."),
  LIBRARY_FORMAT(
      3,
      "%s was built with a version of Bose that this one cannot work with.",
      "Use the same version of Bose for the library and the app."),

  // 010-029: templates
  NOT_CONSTANT(10, "The argument of %s(...) is not a constant string.", "%s"),
  UNCLOSED_HOLE(
      11, "This ${ has no closing brace.", "Close it, or write a literal ${ as ${\"${\"}."),
  EMPTY_EXPRESSION(13, "A Java expression is missing here.", "Write one, or remove this."),
  UNSAFE_HOLE(
      14,
      "A value cannot stand in %s, where no escaping keeps it as text.",
      "Put it in a data- attribute, or use bose:on, bose:bind:NAME or bose:style. Write a literal ${ in a script as $\\x7b, or move the script to a public file."),
  MALFORMED_TAG(15, "The tag <%s> is not well formed.", "Check its quotes and its closing >."),
  REPEATED_ATTRIBUTE(
      16,
      "The attribute %s is given twice, and a browser would ignore this one.",
      "Merge the two."),
  UNCLOSED_ELEMENT(
      17,
      "%s is not closed.",
      "Add %s. A template closes all that it opens; pass children to a component as Html."),
  STRAY_END_TAG(
      18,
      "</%s> closes nothing.",
      "Remove it, or add its start tag. Elements such as <input> and <br> have no end tag."),
  MISNESTED(
      19,
      "%s cannot stand inside <%s>: a browser would move it.",
      "Change one of the two, or move it out."),
  UNKNOWN_DIRECTIVE(20, "%s is not known here.", "Use one of %s."),
  MISPLACED_DIRECTIVE(21, "%s %s.", "%s"),
  WRONG_TYPE(22, "%s needs %s, but this is of type %s.", "Give it a value of that kind."),
  UNKNOWN_CLASS(23, "The style sheet has no class `%s`.", "Add it to the css$, or use one of %s."),
  TEMPLATE_TOO_DEEP(
      24, "Elements are nested more than %d deep.", "Move the inner ones to a component."),
  SINGLE_QUOTES(
      25,
      "%s is not Java, whose strings take double quotes.",
      "Use those. They may stand inside an attribute that has double quotes itself."),
  SIGNAL_MEMBER(
      26,
      "`%s` is a signal, and `%s` is not one of its members.",
      "Ask its value: `%1$s.get().%2$s`."),
  ACTION_LAMBDA(27, "javac cannot type this server$(...): %s.", "%s"),

  // 030-031: lifted lambdas
  NOT_IN_PLACE(
      30,
      "The compiler must see the argument of %s(...).",
      "Call it directly, with the lambda or the literal written in place."),
  SOMETIMES_CANCELS(
      31,
      "The handler of bose:on:%s cancels its event only sometimes, and the browser cannot wait for its code to decide.",
      "Add a key modifier such as .enter, which cancels that key alone, or add .eager, which loads the code with the page."),

  // 032-039: signals on the server
  SERVER_SIGNAL_WRITTEN(
      32,
      "`%s` lives on the server, and the browser cannot write it.",
      "Write it inside server$(...), and call that action from the handler."),
  SERVER_SIGNAL_IN_BROWSER(
      33,
      "This code runs in the browser, which can follow only the signals that the server rendered for it.",
      "Put the signal in a local variable of the page, and use or pass that."),

  // 040-049: captures
  CAPTURE_UNSENDABLE(
      40,
      "`%s` (%s) cannot be sent to the browser.",
      "Call it inside server$(...), and call that action from the handler; or capture only the"
          + " data that you need from it."),
  CAPTURE_SERVER_ONLY(
      41,
      "`%s` (%s) is @ServerOnly, so it cannot be sent to the browser.",
      "Use it inside server$(...), or copy what the browser may see into a variable."),
  CAPTURE_PATTERN(
      48,
      "`%s` (%s) is used as a pattern in the browser, so it cannot come from the server.",
      "Make the object in browser code or in a static field, or give it a Pattern in place of the text."),

  ACTION_ARGUMENT(
      42,
      "`%s` (%s) cannot be sent to an action: %s.",
      "Take a record of plain values, or just an id."),
  ACTION_CAPTURES_LIVE(
      43,
      "server$(...) cannot capture `%s`, which lives in the browser.",
      "Pass its value as the action's argument. Markup that the action gives can reach a signal by"
          + " its id, with useSignal(initial, id)."),
  ACTION_CAPTURES_THIS(
      44,
      "server$(...) cannot use `this`: its body runs in a later request, when the object is gone.",
      "Copy the fields that it needs into local variables, and call static methods."),
  ACTION_IN_BROWSER(
      45,
      "This server$(...) is in code that also runs in the browser, and it %s.",
      "Pass the value as the action's argument, or make the action outside the live part of the page"
          + " and hand it down."),
  STATIC_STATE(
      46,
      "%s cannot be in a static field, since all visitors would share it.",
      "Return it from a static method. With useSignal(initial, id), every call in a request gives the same signal."),
  ACTION_TYPE_VARIABLE(
      47,
      "server$(...) uses the type `%s`, which the server cannot know when the call arrives.",
      "Make the action where its types are known, and hand it to the generic code."),
  UNSTORABLE(
      49,
      "useStored cannot read a value of type %s back from the storage.",
      "Store strings, numbers, dates, enums, or records, sealed types and collections of those,"
          + " and declare the exact type."),
  // 050-069: Java in the browser
  NOT_IN_BROWSER(
      50,
      "`%s` is not available in the browser.%s",
      "Use it inside server$(...), and call that action from the handler."),
  SERVER_ONLY_CODE(
      51,
      "`%s` is marked @ServerOnly, but browser code uses it.%s",
      "Use it inside server$(...), and call that action from the handler."),
  IDENTITY_COMPARISON(
      52,
      "`==` and `!=` ask whether two %s objects are the same one, which the browser cannot tell.%s",
      "Compare them with equals, or with Objects.equals if one may be null."),
  SHARED_STATIC(
      53,
      "%s, but a page has its own copy of a static field, not shared with the server.%s",
      "Read it into a local variable on the server, use it inside server$(...), or use useShared."),
  CANNOT_WAIT(
      54,
      "This call waits for an answer, which cannot be done in %s.%s",
      "Make the call in the handler, in a method that it calls, or in a callback with no result"
          + " that only handlers call. A for loop can replace a stream."),
  UNTRANSLATABLE(
      55,
      "%s cannot be translated for the browser.%s",
      "Write it another way, or move it inside server$(...)."),
  REFUSED_ARGUMENT(
      56,
      "This argument cannot be given to %s.%s",
      "Change the argument, or make the call inside server$(...)."),

  // 070-079: CSS
  CSS_SYNTAX(70, "The style sheet is not valid: %s.", "Correct the CSS."),
  CSS_DIALECT(71, "%s belongs to a preprocessor, and browsers ignore the rule.", "%s."),
  CSS_HOLE(
      72,
      "A style sheet is fixed at build time, so it cannot hold ${...}.",
      "Write var(--name) here, and set it on the element with bose:style:--name."),

  // 080-089: Markdown
  FRONT_MATTER(80, "The front matter cannot be read: %s.", "%s."),
  MARKDOWN_EMBED(
      81,
      "This ${ %s.",
      "Write a Java expression and a closing brace, or \\${ to show the characters themselves."),
  MARKDOWN_TAG(
      82,
      "A tag in Markdown is plain HTML, so it cannot hold %s.",
      "Move the element into a Java component, and embed that with ${...}."),

  // 090-099: routes
  ROUTE_CONFLICT(90, "%s and %s both serve %s.", "Rename or remove one of them."),
  ROUTE_NAME(91, "The route %s cannot be served: %s.", "Rename the file or its folder."),
  ROUTE_METHOD_MISSING(
      92,
      "A file of this name must have a static method `%s`.",
      "Add the method, or rename the file."),
  ROUTE_METHOD(93, "The method `%s` %s.", "Change its signature."),
  ROUTE_ARGUMENT(
      94,
      "Nothing supplies `%s`: the route %s has no parameter of that name.",
      "Name it after a parameter of the route, or read it from Javalin's Context."),
  ROUTE_PARAMETER_TYPE(95, "%s cannot be read as %s.", "Declare it as %s."),

  // 110-119: forms
  FORM_PLACE(110, "bose:action %s.", "Move or remove it."),
  FORM_TYPE(
      111,
      "A form cannot fill %s, which is a %s.",
      "Let the action take a record of text, numbers, booleans, dates, enums, UploadedFiles,"
          + " records, and lists or Optionals of those."),
  FORM_FIELD(
      112,
      "%s has no component for the field `%s`. Its fields are: %s.",
      "Correct the name, or add the component. A name that starts with _ is not checked."),
  FORM_FILE(
      113,
      "The field `%s` and its component disagree on whether it is a file.",
      "Pair <input type=\"file\"> with io.javalin.http.UploadedFile."),

// 100-109: actions and forms
;

  private final int number;
  private final String what;
  private final String remedy;

  ErrorCode(int number, String what, String remedy) {
    this.number = number;
    this.what = what;
    this.remedy = remedy;
  }

  /** The code as users see it, like {@code BOSE012}. */
  public String id() {
    return String.format(java.util.Locale.ROOT, "BOSE%03d", number);
  }

  /** What is wrong and, on the next line, what to do. Both draw on {@code arguments} in turn. */
  String message(Object... arguments) {
    return String.format(java.util.Locale.ROOT, what + "\n" + remedy, arguments);
  }
}
