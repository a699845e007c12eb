import type { Topic } from "../rule";

export const comTopic: Topic = { id: "com", rules: [] };
