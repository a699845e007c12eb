import type { Topic } from "../rule";

export const stringsTopic: Topic = { id: "strings", rules: [] };
