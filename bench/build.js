// Builds the Node programs, which use the app's own code, the empty app that cold starts are held against,
// and Yjs's provider for a browser.
import { build } from "../web/node_modules/vite/dist/node/index.js";
import { VitePWA } from "../web/node_modules/vite-plugin-pwa/dist/index.js";

const here = import.meta.dirname;
const shared = { configFile: false, logLevel: "warn" };

await build({
  ...shared,
  root: here,
  ssr: { noExternal: [/preact/] },
  build: { ssr: "node/main.js", outDir: "built/node" },
});
await build({
  ...shared,
  root: `${here}/empty-app`,
  resolve: { alias: { preact: `${here}/../web/node_modules/preact` } },
  build: { outDir: "../built/empty-app", emptyOutDir: true },
  plugins: [VitePWA({ workbox: { clientsClaim: true } })],
});
await build({
  ...shared,
  root: here,
  define: { "process.env.NODE_ENV": '"production"' },
  build: {
    lib: { entry: "yjs-page/main.js", name: "page", formats: ["iife"], fileName: () => "main.js" },
    outDir: "built/yjs-page",
  },
});
