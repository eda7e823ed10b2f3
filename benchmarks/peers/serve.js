import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

/**
 * Serves pages and built scripts on a free loopback port, which it prints. There is no framework
 * between Node and the renderer.
 * @param {string} folder of the built scripts
 * @param {Record<string, () => string | Promise<string>>} pages by path
 */
export function serve(folder, pages) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname;
    const page = pages[path];
    try {
      const body = await (page ? page() : readFile(folder + path));
      response.setHeader("Content-Type", page ? "text/html;charset=utf-8" : "text/javascript");
      response.end(body);
    } catch (error) {
      response.statusCode = page ? 500 : 404;
      response.end(String(error));
    }
  });
  server.listen(0, "127.0.0.1", () => console.log(/** @type {any} */ (server.address()).port));
}
