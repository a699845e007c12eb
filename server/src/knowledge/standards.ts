export const standards = ["c++03", "c++11", "c++14", "c++17", "c++20", "c++23"] as const;

export type Standard = (typeof standards)[number];

export const defaultStandard: Standard = "c++14";

export function isAtLeast(standard: Standard, wanted: Standard): boolean {
  return standards.indexOf(standard) >= standards.indexOf(wanted);
}
