import type { Topic } from "../rule";

export const memoryTopic: Topic = { id: "memory", rules: [] };
