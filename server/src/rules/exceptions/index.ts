import type { Topic } from "../rule";

export const exceptionsTopic: Topic = { id: "exceptions", rules: [] };
