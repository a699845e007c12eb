import type { Topic } from "../rule";
import { autoPtrInContainer } from "./auto-ptr-in-container";
import { deprecatedAutoPtr } from "./deprecated-auto-ptr";
import { leakedContainerPointers } from "./leaked-container-pointers";

export const containersTopic: Topic = {
  id: "containers",
  rules: [leakedContainerPointers, autoPtrInContainer, deprecatedAutoPtr],
};
