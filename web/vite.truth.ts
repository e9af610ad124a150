import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    ssr: "truth.ts",
    outDir: "node_modules/.cache/truth",
    rolldownOptions: { output: { entryFileNames: "truth.mjs" } },
  },
});
