import { qwikVite } from "@builder.io/qwik/optimizer";

const here = import.meta.dirname;

export default {
  logLevel: "warn",
  plugins: [
    qwikVite({
      srcDir: here,
      client: { input: here + "/pages.jsx", outDir: here + "/dist/client" },
      ssr: { input: here + "/server.jsx", outDir: here + "/dist/server" },
    }),
  ],
};
