import type { Topic } from "../rule";

export const mapsTopic: Topic = { id: "maps", rules: [] };
