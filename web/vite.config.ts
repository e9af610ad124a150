import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { icons } from "./icons.ts";

export default defineConfig({
  build: {
    outDir: "../server/mayday/static",
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    // One small sheet, so that the opening screen has its styles at once.
    cssCodeSplit: false,
  },
  plugins: [
    icons(),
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
          { src: "/icons/icon-192.png", sizes: "192x192", type: "image/png" },
          { src: "/icons/icon-512.png", sizes: "512x512", type: "image/png" },
          { src: "/icons/icon-512.png", sizes: "512x512", type: "image/png", purpose: "maskable" },
        ],
      },
      workbox: {
        // The default leaves out fonts and wasm, which are then missing offline.
        globPatterns: ["**/*.{html,js,css,svg,png,woff2,wasm}"],
        // The app has one page. Any other address is the server's own.
        navigateFallbackAllowlist: [/^\/(\?.*)?$/],
        clientsClaim: true,
        importScripts: ["push.js"],
      },
    }),
  ],
});
