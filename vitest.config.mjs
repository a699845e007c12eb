import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,js,mjs}"],
    maxWorkers: 2,
    // Tests run compilers, Wine and a browser, often on a loaded machine. A time-out only ends a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000, interval: 50 } },
  },
});
