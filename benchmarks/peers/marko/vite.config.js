import marko from "@marko/vite";

// Each page is built alone, so that it ships none of the runtime that only another one needs.
const page = process.env.PAGE;

/** @param {{isSsrBuild?: boolean}} build */
export default ({ isSsrBuild }) => ({
  logLevel: "warn",
  plugins: [marko()],
  resolve: { alias: { "#page.marko": `${import.meta.dirname}/${page}.marko` } },
  build: {
    outDir: `dist/${page}/${isSsrBuild ? "server" : "client"}`,
    modulePreload: { polyfill: false },
  },
});
