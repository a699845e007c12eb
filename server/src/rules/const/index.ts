import type { Topic } from "../rule";

export const constTopic: Topic = { id: "const", rules: [] };
