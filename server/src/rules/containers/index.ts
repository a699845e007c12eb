import type { Topic } from "../rule";

export const containersTopic: Topic = { id: "containers", rules: [] };
