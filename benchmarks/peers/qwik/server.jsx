import { renderToString } from "@builder.io/qwik/server";
import { serve } from "../serve.js";
import { Counter, Page, Rows } from "./pages.jsx";

/** @param {import("@builder.io/qwik").JSXOutput} page */
const render = async (page) =>
  (await renderToString(page, { containerAttributes: { lang: "en" } })).html;

serve("qwik/dist/client", {
  "/counter": () => render(<Page title="Counter"><Counter /></Page>),
  "/rows": () => render(<Page title="Rows"><Rows /></Page>),
});
