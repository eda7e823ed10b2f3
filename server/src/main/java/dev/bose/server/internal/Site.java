package dev.bose.server.internal;

import dev.bose.server.internal.action.Results;
import dev.bose.server.internal.action.Constraints;
import dev.bose.server.internal.action.Functions;
import dev.bose.server.internal.security.Secrets;
import java.util.Objects;
import java.nio.file.Path;
import dev.bose.server.internal.files.Assets;
import dev.bose.server.internal.files.PublicFiles;
import dev.bose.server.internal.route.Router;

/** All that one running app serves. */
public record Site(
    Settings settings, BasePath basePath, Router router, Assets assets, PublicFiles publicFiles, Secrets secrets, Functions functions, Constraints constraints, Results results) {

  static Site load(Settings settings, BasePath basePath) {
    return new Site(
        settings,
        basePath,
        Router.load(settings.loader),
        new Assets(settings.loader),
        new PublicFiles(settings.loader),
        new Secrets(
            Settings.variable("BOSE_SECRET"),
            Settings.variable("BOSE_SECRET_PREVIOUS"),
            Path.of(Objects.requireNonNullElse(Settings.variable("BOSE_DATA_DIR"), "data"))),
        new Functions(settings.loader),
        new Constraints(), new Results());
  }

  public Services services() {
    return settings.services;
  }
}
