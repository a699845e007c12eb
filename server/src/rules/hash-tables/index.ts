import type { Topic } from "../rule";

export const hashTablesTopic: Topic = { id: "hash-tables", rules: [] };
