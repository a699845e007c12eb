import type { Model } from "./model";

type Question<Key, Answer> = (model: Model, key: Key) => Answer;

/**
 * Remembers a question's answers for the life of a model, which ends when anything in the project changes.
 * A question that comes back to itself, as with a cycle of typedefs or a recursive function, gets `onCycle`.
 */
export function perModel<Key, Answer>(
  onCycle: NoInfer<Answer>,
  question: Question<Key, Answer>,
): Question<Key, Answer> {
  return remembered((model) => model.caches, onCycle, question);
}

/** Like `perModel`, for a question whose answer is the same from whichever file it is asked. */
export function perProject<Key, Answer>(
  onCycle: NoInfer<Answer>,
  question: Question<Key, Answer>,
): Question<Key, Answer> {
  return remembered((model) => model.project.caches, onCycle, question);
}

/** Remembers what follows from a node or an outline alone, for as long as that lives. */
export function perObject<Key extends object, Answer>(question: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, question(key));
    return answers.get(key)!;
  };
}

/** Questions nest as deep as the code does. Past this, the answer is that of a cycle and the stack is safe. */
const deepestNesting = 200;
let nesting = 0;

function remembered<Key, Answer>(
  cachesOf: (model: Model) => Map<unknown, Map<unknown, unknown>>,
  onCycle: Answer,
  question: Question<Key, Answer>,
): Question<Key, Answer> {
  return (model, key) => {
    const caches = cachesOf(model);
    let answers = caches.get(question) as Map<Key, Answer> | undefined;
    if (!answers) caches.set(question, (answers = new Map()));
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Answer;
    if (nesting >= deepestNesting) return onCycle;
    answers.set(key, onCycle);
    nesting++;
    try {
      const answer = question(model, key);
      answers.set(key, answer);
      return answer;
    } finally {
      nesting--;
    }
  };
}
