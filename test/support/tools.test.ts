import { afterEach, expect, test, vi } from "vitest";
import { need } from "./tools";

afterEach(() => vi.unstubAllEnvs());

test("a missing tool skips the test and is named", () => {
  vi.stubEnv("PATH", "");
  vi.stubEnv("CI", "");
  const skip = vi.fn();
  need({ skip }, "nvim");
  expect(skip).toHaveBeenCalledWith(expect.stringContaining("nvim is missing"));
});

test("a missing tool fails the test under CI=true", () => {
  vi.stubEnv("PATH", "");
  vi.stubEnv("CI", "true");
  expect(() => need({ skip: vi.fn() }, "g++")).toThrow("g++ is missing");
});
