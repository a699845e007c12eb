import type { Topic } from "../rule";
import { existingKeyGuide } from "./existing-key-guide";
import { insertDoesNotUpdate } from "./insert-does-not-update";
import { insertInSetter } from "./insert-in-setter";
import { mapDoubleLookup } from "./map-double-lookup";
import { storeRefactoring } from "./store-refactoring";

export const mapsTopic: Topic = {
  id: "maps",
  rules: [insertDoesNotUpdate, insertInSetter, mapDoubleLookup],
  refactorings: [storeRefactoring],
  guides: [existingKeyGuide],
};
