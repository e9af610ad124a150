import { defineConfig } from "vitest/config";

const BOARD_TESTS = "src/incident/**/*.test.ts";

export default defineConfig({
  test: {
    globalSetup: "./vitest.guidelines.ts",
    projects: [
      // The board's rules keep no state between tests, so their files can share a worker.
      { test: { name: "board", include: [BOARD_TESTS], isolate: false, testTimeout: 120_000 } },
      { test: { name: "app", include: ["src/**/*.test.ts"], exclude: [BOARD_TESTS] } },
      {
        oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
        // Loading the screens takes longer than testing them, so these share a worker too.
        test: {
          name: "components",
          include: ["src/**/*.test.tsx"],
          environment: "happy-dom",
          isolate: false,
          testTimeout: 120_000,
        },
      },
    ],
  },
});
