package dev.bose.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir Path folder;

  @Test
  void writesPagesFilesAndRedirects() throws Exception {
    App app = new App(folder);
    app.main(
        ".provide(StringBuilder.class, new StringBuilder(\"served\"))",
        "config.routes.before(context -> context.cookie(\"optional\"));");
    app.page("Index", "static Html page(Context c) { return html(\"<p>at ${c.path()}</p>\"); }");
    app.textPage("NotFound", "lost");
    app.page("Old", "static Html page() { throw dev.bose.server.Request.redirect(\"/\"); }");
    app.page(
        "blog/_Slug",
        """
        static List<String> paths() { return List.of("hello", "two words"); }
        static Html page(String slug) { return html("<p>post ${slug}</p>"); }
        """);
    app.page(
        "shop/_year/_Kind",
        """
        enum Kind { GREEN_TEA }
        static List<Object> paths() {
          return List.of(List.of(2024, Kind.GREEN_TEA), Map.of("kind", Kind.GREEN_TEA, "year", 2025));
        }
        static Html page(int year, Kind kind) { return html("<p>${kind} of ${year}</p>"); }
        """);
    app.page(
        "docs/__Path",
        """
        static java.util.stream.Stream<String> paths(StringBuilder service) {
          return java.util.stream.Stream.of("a/b", "v1.2 & 50%?", service.toString());
        }
        static Html page(String path) { return html("<p>doc ${path}</p>"); }
        """);
    app.page(
        "none/_Id",
        """
        static List<Integer> paths() { return List.of(); }
        static Html page(int id) { return html("<p>${id}</p>"); }
        """);
    app.write("src/main/resources/public/robots.txt", "allow");
    app.write("src/main/resources/public/.env", "secret");
    app.write("target/site/stale.html", "");

    app.run("export", "--jvm", "-DBOSE_BASE_PATH=/shop");

    Path site = app.directory.resolve("target/site");
    assertThat(Folders.list(site))
        .containsOnlyKeys(
            ".nojekyll",
            "404.html",
            "blog/hello/index.html",
            "blog/two words/index.html",
            "docs/a/b/index.html",
            "docs/served/index.html",
            "docs/v1.2 & 50%?/index.html",
            "shop/2024/green-tea/index.html",
            "shop/2025/green-tea/index.html",
            "index.html",
            "old/index.html",
            "robots.txt");
    assertThat(site.resolve("index.html")).content().contains("at /<");
    assertThat(site.resolve("404.html")).content().contains("lost");
    assertThat(site.resolve("blog/two words/index.html")).content().contains("post two words");
    assertThat(site.resolve("shop/2025/green-tea/index.html"))
        .content()
        .contains("GREEN_TEA of 2025");
    assertThat(site.resolve("docs/v1.2 & 50%?/index.html"))
        .content()
        .contains("doc v1.2 &amp; 50%?");
    assertThat(site.resolve("old/index.html")).content().contains("0;url=/shop/");
  }

  @Test
  void namesEveryPageThatNeedsAServer() throws Exception {
    App app = new App(folder);
    app.textPage("Index", "fine");
    app.page("admin/Guard", "static void guard(Context context) {}");
    app.textPage("admin/Index", "private");
    app.page("ids/_Id", "static Html page(int id) { return html(\"<p>${id}</p>\"); }");
    app.page("Search", "static Html page(Context c) { return raw(\"\" + c.queryParam(\"q\")); }");
    app.page("Me", "static Html page(Context c) { return raw(\"\" + c.cookie(\"me\")); }");
    app.page("Fails", "static Html page() { throw new IllegalStateException(\"oh\"); }");
    app.page(
        "up/_Name",
        """
        static List<String> paths() { return List.of("../out"); }
        static Html page(String name) { return html("<p>${name}</p>"); }
        """);
    page(app, "Call", "var a = server$(() -> {});", "<p bose:on:click='a.call()'></p>");
    page(app, "Form", "var a = server$(() -> {});", "<form bose:action='a'></form>");
    page(
        app,
        "Loaded",
        "var n = useSignal(1); var a = server$((Integer i) -> i); var r = resource$(() -> a.call(n.get()));",
        "<p bose:on:click='n.set(2)'>${r}</p>");
    page(app, "Shared", "var n = dev.bose.server.Request.useShared(0, \"n\");", "<p>${n}</p>");
    page(
        app,
        "Heard",
        "var b = dev.bose.server.Request.useBroadcast(String.class, \"b\");",
        "<p>${b}</p>");
    page(app, "Cart", "var n = dev.bose.server.Request.useSession(0, \"n\");", "<p>${n}</p>");
    page(
        app, "Peek", "var n = dev.bose.server.Request.useSession(0, \"n\");", "<p>${n.peek()}</p>");
    page(
        app,
        "Visits",
        "var n = dev.bose.server.Request.context().sessionAttribute(\"n\");",
        "<p>${n}</p>");
    page(
        app,
        "Later",
        "var on = useSignal(false);",
        "<p bose:on:click='on.set(true)'></p><div bose:if='on'>${Call.page()}</div>");
    page(app, "Stored", "var n = useStored(0, \"n\");", "<p bose:on:click='n.set(1)'>${n}</p>");
    app.page(
        "few/_a/_B",
        """
        static List<List<String>> paths() { return List.of(List.of("one")); }
        static Html page(String a, String b) { return html("<p>${a}${b}</p>"); }
        """);
    app.page(
        "gone/_Id",
        """
        static List<String> paths() { return List.of("x"); }
        static Html page(int id) { return html("<p>${id}</p>"); }
        """);
    app.page(
        "_Name",
        """
        static List<String> paths() { return List.of("index.html"); }
        static Html page(String name) { return html("<p>${name}</p>"); }
        """);
    app.write("target/site/index.html", "previous");

    assertThatThrownBy(() -> app.run("export"))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll(
            "/admin (app/pages/admin/Index.java): it needs a server, to run app/pages/admin/Guard",
            "/ids/[id] (app/pages/ids/_Id.java): it has parameters",
            "app.pages.Search reads the query string",
            "app.pages.Me reads a cookie",
            "Fails.java:5",
            "Call.java): it needs a server, because it has an action",
            "Form.java): it needs a server, because it has an action",
            "Loaded.java): it needs a server, because it has an action",
            "Later.java): it needs a server, because it has an action",
            "Shared.java): it needs a server, because it follows a signal on the server",
            "Heard.java): it needs a server, because it follows a signal on the server",
            "Cart.java): it needs a server",
            "Peek.java): it needs a server",
            "app.pages.Visits reads the session",
            "must give a value for [a, b], but one is [one]",
            "/gone/x (app/pages/gone/_Id.java): it answers with status 404",
            "/index.html (app/pages/_Name.java): its path cannot be a folder",
            "(app/pages/up/_Name.java): a value from its paths()")
        .hasMessageNotContainingAny("app/pages/Index.java", "Stored.java");
    assertThat(app.directory.resolve("target/site/index.html")).hasContent("previous");
  }

  private static void page(App app, String name, String code, String markup) throws IOException {
    app.page(name, "static Html page() { %s return html(\"%s\"); }".formatted(code, markup));
  }
}
