import { reads, remembering, type Read } from "../syntax/reads";
import type { FileNode, Node } from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import type { Model } from "./model";
import { append } from "./multimap";

/** The answers of each question, under its number. */
export type Caches = (Map<unknown, unknown> | undefined)[];

/** Stands for the answer `undefined`, so that one look into a cache is enough. */
const noAnswer = Symbol();

type Question<Key, Answer> = (model: Model, key: Key) => Answer;

/**
 * Remembers a question's answers for the life of a model, which ends when anything in the project changes.
 * A question that comes back to itself, as with a cycle of typedefs or a recursive function, gets `onCycle`.
 */
export function perModel<Key, Answer>(
  onCycle: NoInfer<Answer>,
  question: Question<Key, Answer>,
): Question<Key, Answer> {
  return remembered("model", onCycle, question);
}

/** Like `perModel`, for a question whose answer is the same from whichever file it is asked. */
export function perProject<Key, Answer>(
  onCycle: NoInfer<Answer>,
  question: Question<Key, Answer>,
): Question<Key, Answer> {
  return remembered("project", onCycle, question);
}

/** Like `perProject`, for an answer made of paths and `#include` lines alone. It lasts until those change. */
export function perIncludeGraph<Answer>(question: (model: Model) => Answer): (model: Model) => Answer {
  return (model) => rememberIn(model.project.includes.answers, question, () => question(model));
}

/**
 * Like `perModel`, but an answer that read no function body outlasts edits inside bodies. Nodes move with such an
 * edit and copies of their offsets do not, so the answer may hold only nodes and types.
 */
export function perDeclarations<Key, Answer>(
  onCycle: NoInfer<Answer>,
  question: Question<Key, Answer>,
): Question<Key, Answer> {
  return remembered("declarations", onCycle, question);
}

/** Remembers what follows from a node or an outline alone, for as long as that lives and its file is not edited. */
export function perObject<Key extends object, Answer>(question: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new WeakMap<object, unknown>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined) return recall(known) as Answer;
    const answer = workOut(answers, key, question);
    if ("parent" in key) noteAnswerAbout(key as unknown as Node, answers);
    return answer;
  };
}

/**
 * For a question with more to it than one key, in a map that `perModel` or `perProject` keeps. Never fill such a map
 * by hand: its answers would not tell which bodies they rest on, and would outlast an edit of those.
 */
export function rememberIn<Key, Answer>(answers: Map<Key, unknown>, key: Key, question: () => Answer): Answer {
  const known = answers.get(key);
  return known === undefined ? workOut(answers, key, question) : (recall(known) as Answer);
}

function workOut<Key, Answer>(
  answers: { set(key: Key, memo: unknown): unknown },
  key: Key,
  question: (key: Key) => Answer,
): Answer {
  const mark = reads.length;
  remembering.depth++;
  try {
    const answer = question(key);
    answers.set(key, memoOf(answer, mark));
    return answer;
  } finally {
    remembering.depth--;
  }
}

/** For when the file's nodes are to move or to be freed. */
export function forgetAnswersAbout(file: FileNode): void {
  for (const [answers, keys] of answeredByFile.get(file) ?? []) for (const key of keys) answers.delete(key);
  answeredByFile.delete(file);
}

const answeredByFile = new WeakMap<FileNode, Map<WeakMap<object, unknown>, Node[]>>();

function noteAnswerAbout(node: Node, answers: WeakMap<object, unknown>): void {
  const file = fileOf(node);
  let answered = answeredByFile.get(file);
  if (!answered) answeredByFile.set(file, (answered = new Map()));
  append(answered, answers, node);
}

/** Questions nest as deep as the code does. Past this, the answer is that of a cycle and the stack is safe. */
const deepestNesting = 200;
let questionCount = 0;

function remembered<Key, Answer>(
  scope: "model" | "project" | "declarations",
  onCycle: Answer,
  question: Question<Key, Answer>,
): Question<Key, Answer> {
  const number = questionCount++;
  const whileAsked = onCycle === undefined ? noAnswer : onCycle;
  return (model, key) => {
    const caches = scope === "declarations" ? model.lasting : scope === "model" ? model.caches : model.project.caches;
    const answers = (caches[number] ??= new Map());
    const known = answers.get(key);
    if (known !== undefined && !(known instanceof Informed && known.version !== model.project.version)) {
      return recall(known) as Answer;
    }
    if (remembering.depth >= deepestNesting) return onCycle;
    answers.set(key, whileAsked);
    model.project.answerCount++;
    const mark = reads.length;
    remembering.depth++;
    try {
      const answer = question(model, key);
      answers.set(key, memoOf(answer, mark, model.project.version));
      return answer;
    } finally {
      remembering.depth--;
    }
  };
}

/** An answer that read function bodies. Whoever is given it later has in effect read them too. */
class Informed {
  constructor(
    readonly answer: unknown,
    readonly basis: Read,
    /** The project's version, for a cache that outlasts it. */
    readonly version: number | undefined,
  ) {}
}

/** What to store for an answer that made the reads from `mark` on. */
function memoOf(answer: unknown, mark: number, version?: number): unknown {
  if (reads.length <= mark) return answer === undefined ? noAnswer : answer;
  if (reads.length > mark + 1) reads.push(reads.splice(mark));
  return new Informed(answer, reads[mark]!, version);
}

function recall(memo: unknown): unknown {
  if (!(memo instanceof Informed)) return memo === noAnswer ? undefined : memo;
  reads.push(memo.basis);
  return memo.answer;
}
