import type { Topic } from "../rule";
import { comOutParameterAllocator } from "./com-out-parameter-allocator";
import { comStringLeak } from "./com-string-leak";
import { lastErrorOverwritten } from "./last-error-overwritten";

export const comTopic: Topic = { id: "com", rules: [comOutParameterAllocator, comStringLeak, lastErrorOverwritten] };
