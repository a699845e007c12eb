import type { Topic } from "../rule";

export const headersTopic: Topic = { id: "headers", rules: [] };
