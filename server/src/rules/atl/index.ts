import type { Topic } from "../rule";

export const atlTopic: Topic = { id: "atl", rules: [] };
