package dev.bose.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir Path folder;

  @Test
  void writesPagesFilesAndRedirects() throws Exception {
    App app = new App(folder);
    app.main("config.routes.before(context -> context.cookie(\"optional\"));");
    app.page("Index", "static Html page(Context c) { return html(\"<p>at ${c.path()}</p>\"); }");
    app.textPage("NotFound", "lost");
    app.page("Old", "static Html page() { throw dev.bose.server.Request.redirect(\"/\"); }");
    app.page(
        "blog/_Slug",
        """
        static List<String> paths() { return List.of("hello", "two words"); }
        static Html page(String slug) { return html("<p>post ${slug}</p>"); }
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
            "index.html",
            "old/index.html",
            "robots.txt");
    assertThat(site.resolve("index.html")).content().contains("at /<");
    assertThat(site.resolve("404.html")).content().contains("lost");
    assertThat(site.resolve("blog/two words/index.html")).content().contains("post two words");
    assertThat(site.resolve("old/index.html")).content().contains("0;url=/shop/");
  }

  @Test
  void namesEveryPageThatNeedsAServer() throws Exception {
    App app = new App(folder);
    app.textPage("Index", "fine");
    app.page("admin/Guard", "static void guard(Context context) {}");
    app.textPage("admin/Index", "private");
    app.page("_Id", "static Html page(int id) { return html(\"<p>${id}</p>\"); }");
    app.page("Search", "static Html page(Context c) { return raw(\"\" + c.queryParam(\"q\")); }");
    app.page("Me", "static Html page(Context c) { return raw(\"\" + c.cookie(\"me\")); }");
    app.page("Fails", "static Html page() { throw new IllegalStateException(\"oh\"); }");
    app.page(
        "up/_Name",
        """
        static List<String> paths() { return List.of("../out"); }
        static Html page(String name) { return html("<p>${name}</p>"); }
        """);
    app.write("target/site/index.html", "previous");

    assertThatThrownBy(() -> app.run("export"))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll(
            "/admin (app/pages/admin/Index.java): it needs a server, to run app/pages/admin/Guard",
            "/[id] (app/pages/_Id.java): it has parameters",
            "app.pages.Search reads the query string",
            "app.pages.Me reads a cookie",
            "Fails.java:5",
            "(app/pages/up/_Name.java): a value from its paths()")
        .hasMessageNotContaining("app/pages/Index.java");
    assertThat(app.directory.resolve("target/site/index.html")).hasContent("previous");
  }
}
