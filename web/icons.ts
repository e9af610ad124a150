import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Plugin } from "vite";

/** 180 is for iPhones, which take no SVG. */
const SIZES = [180, 192, 512];

/** Draws the home-screen icons from the one SVG at build time. */
export function icons(): Plugin {
  return {
    name: "icons",
    apply: "build",
    async generateBundle() {
      await initWasm(readFileSync(fileURLToPath(import.meta.resolve("@resvg/resvg-wasm/index_bg.wasm"))));
      const svg = readFileSync(new URL("./public/icons/icon.svg", import.meta.url));
      for (const size of SIZES) {
        const source = new Resvg(svg, { fitTo: { mode: "width", value: size } }).render().asPng();
        this.emitFile({ type: "asset", fileName: `icons/icon-${size}.png`, source });
      }
    },
  };
}
