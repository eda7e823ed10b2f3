package dev.bose.server.internal;

import dev.bose.server.internal.files.Assets;
import dev.bose.server.internal.files.PublicFiles;
import dev.bose.server.internal.route.Router;

/** All that one running app serves. */
public record Site(
    Settings settings, BasePath basePath, Router router, Assets assets, PublicFiles publicFiles) {

  static Site load(Settings settings, BasePath basePath) {
    return new Site(
        settings,
        basePath,
        Router.load(settings.loader),
        new Assets(settings.loader),
        new PublicFiles(settings.loader));
  }

  public Services services() {
    return settings.services;
  }
}
