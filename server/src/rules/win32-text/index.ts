import type { Topic } from "../rule";

export const win32TextTopic: Topic = { id: "win32-text", rules: [] };
