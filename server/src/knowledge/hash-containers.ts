const kinds = ["map", "set", "multimap", "multiset"];

/** The hash containers of the standard library and of well-known others, by qualified name. */
export const hashContainers: ReadonlySet<string> = new Set([
  ...["std::unordered_", "boost::unordered_", "stdext::hash_", "__gnu_cxx::hash_"].flatMap((prefix) =>
    kinds.map((kind) => prefix + kind),
  ),
  ...["absl::flat_hash_", "absl::node_hash_", "boost::unordered_flat_"].flatMap((prefix) => [
    `${prefix}map`,
    `${prefix}set`,
  ]),
]);

/** The algorithms that need sorted input, with how many ranges they take. */
export const sortedRangeAlgorithms: ReadonlyMap<string, number> = new Map([
  ...["binary_search", "lower_bound", "upper_bound", "equal_range"].map((name): [string, number] => [name, 1]),
  ...["includes", "merge", "set_union", "set_intersection", "set_difference", "set_symmetric_difference"].map(
    (name): [string, number] => [name, 2],
  ),
]);

/** The algorithms that pair the elements of two ranges by position. */
export const pairingAlgorithms: ReadonlySet<string> = new Set(["equal", "mismatch", "lexicographical_compare"]);

/** The functions that Boost's and MFC's hash containers call by name. */
export const hashHooks: ReadonlySet<string> = new Set(["hash_value", "HashKey"]);

/** The ATL templates that a key's traits specialise or derive from. */
export const atlElementTraits: ReadonlySet<string> = new Set([
  "CElementTraits",
  "CElementTraitsBase",
  "CDefaultElementTraits",
  "CDefaultHashTraits",
]);
