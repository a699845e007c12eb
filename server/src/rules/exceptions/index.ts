import type { Topic } from "../rule";
import { catchByValue } from "./catch-by-value";
import { conflictingEhOptions } from "./conflicting-eh-options";
import { exceptionSpecification } from "./exception-specification";
import { mfcExceptionLeak } from "./mfc-exception-leak";
import { rethrowByCopy } from "./rethrow-by-copy";
import { seTranslatorWithoutEha } from "./se-translator-without-eha";
import { throwInDestructor } from "./throw-in-destructor";
import { unreachableCatch } from "./unreachable-catch";

export const exceptionsTopic: Topic = {
  id: "exceptions",
  rules: [
    catchByValue,
    unreachableCatch,
    rethrowByCopy,
    throwInDestructor,
    exceptionSpecification,
    mfcExceptionLeak,
    seTranslatorWithoutEha,
    conflictingEhOptions,
  ],
};
