import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Tests run compilers, Wine and a browser, often on a loaded machine. A time-out only ends a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000, interval: 50 } },
    projects: [
      {
        extends: true,
        test: { name: "core", include: ["test/**/*.test.{ts,js,mjs}"], exclude: ["test/editor/**"], maxWorkers: 2 },
      },
      // An editor and a browser fill a small machine, so they come last and one at a time.
      {
        extends: true,
        test: {
          name: "editor",
          include: ["test/editor/*.test.ts"],
          maxWorkers: 1,
          sequence: { groupOrder: 1 },
          testTimeout: 900_000,
          expect: { poll: { timeout: 180_000, interval: 100 } },
        },
      },
    ],
  },
});
