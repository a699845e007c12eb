import { atlTopic } from "./atl";
import { mapsTopic } from "./maps";
import { headersTopic } from "./headers";
import { exceptionsTopic } from "./exceptions";
import { memoryTopic } from "./memory";
import { containersTopic } from "./containers";
import { hashTablesTopic } from "./hash-tables";
import { stringsTopic } from "./strings";
import { virtualsTopic } from "./virtuals";
import { constTopic } from "./const";
import { win32TextTopic } from "./win32-text";
import { comTopic } from "./com";
import type { Rule, Topic } from "./rule";

export const topics: readonly Topic[] = [
  atlTopic,
  mapsTopic,
  headersTopic,
  exceptionsTopic,
  memoryTopic,
  containersTopic,
  hashTablesTopic,
  stringsTopic,
  virtualsTopic,
  constTopic,
  win32TextTopic,
  comTopic,
];

export interface ListedRule extends Rule {
  topic: string;
}

export const rules: readonly ListedRule[] = topics.flatMap((topic) =>
  topic.rules.map((rule) => ({ ...rule, topic: topic.id })),
);
