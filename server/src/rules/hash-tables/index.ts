import type { Topic } from "../rule";
import { hashContainerGuide } from "./hash-container-guide";
import { unorderedOrderDependence } from "./unordered-order-dependence";
import { weakHash } from "./weak-hash";

export const hashTablesTopic: Topic = {
  id: "hash-tables",
  rules: [unorderedOrderDependence, weakHash],
  guides: [hashContainerGuide],
};
