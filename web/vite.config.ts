import { defineConfig, type HtmlTagDescriptor, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { icons } from "./icons.ts";

/** Vite puts only the opening screen's files in the page. This adds those of src/run.tsx and src/second.ts. */
const nameTheScripts: Plugin = {
  name: "name-the-scripts",
  transformIndexHtml: {
    order: "post",
    handler: (_html, { bundle = {} }) => Object.keys(bundle).flatMap((file) => tagFor(`./${file}`) ?? []),
  },
};

/**
 * With this first line, Chromium compiles all of the app on another thread. It would otherwise stop to compile each
 * function at its first call. A banner will not do, since Vite puts code of its own above that.
 */
const compileAhead: Plugin = {
  name: "compile-ahead",
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === "chunk" && file.name === "run")
          file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
      }
    },
  },
};

function tagFor(path: string): HtmlTagDescriptor | undefined {
  // Otherwise the page would count as loaded, and someone might leave the signal, before the app had come.
  if (/\/run-.*\.js$/.test(path))
    return { tag: "script", attrs: { type: "module", crossorigin: true, src: path }, injectTo: "body" };
  // The opening screen's MAYDAY needs these styles too.
  if (/\/run-.*\.css$/.test(path))
    return { tag: "link", attrs: { rel: "stylesheet", crossorigin: true, href: path }, injectTo: "head" };
  if (/\/second-.*\.(js|css)$/.test(path))
    return { tag: "meta", attrs: { name: "second-script", content: path }, injectTo: "head" };
  return undefined;
}

export default defineConfig({
  // Every address is relative, so that `mayday static` can put this same build in any folder of a web host.
  base: "./",
  build: {
    outDir: "../server/mayday/static",
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    // The page names the first scripts, and the app fetches the second itself.
    modulePreload: false,
  },
  plugins: [
    icons(),
    nameTheScripts,
    compileAhead,
    VitePWA({
      registerType: "prompt",
      injectRegister: false,
      manifest: {
        id: "/",
        name: "Mayday Board",
        short_name: "Mayday",
        description: "Who is inside, who is in trouble, and what must happen next.",
        display: "standalone",
        background_color: "#0d1117",
        theme_color: "#0d1117",
        icons: [
          { src: "icons/icon-192.png", sizes: "192x192", type: "image/png" },
          { src: "icons/icon-512.png", sizes: "512x512", type: "image/png" },
          { src: "icons/icon-512.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
        ],
      },
      workbox: {
        // The default leaves out fonts and wasm, which are then missing offline.
        globPatterns: ["**/*.{html,js,css,svg,png,woff2,wasm}"],
        // The app has one page. Any other address is the server's own.
        navigateFallbackAllowlist: [/^\/(\?.*)?$/],
        clientsClaim: true,
        importScripts: ["push.js", "bypass.js"],
      },
    }),
  ],
});
