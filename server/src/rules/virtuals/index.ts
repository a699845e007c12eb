import type { Topic } from "../rule";

export const virtualsTopic: Topic = { id: "virtuals", rules: [] };
