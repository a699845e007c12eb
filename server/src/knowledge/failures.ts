// These judge a name or a message by its words, in lower case and joined by spaces.

/** What programs say when they find a bug of their own: `InternalError`, `bug_check`, "should never happen". */
export function speaksOfBug(words: string): boolean {
  return /assert|\bbug|\bfatal exception|\binternal (error|exception)|unreachable|precondition|invariant|(not |un)implemented|(never|not|cannot) (happen|be reached)|please report/.test(
    words,
  );
}

/** The exceptions for a call that should not have been made, or for a size that no machine can hold. */
export function speaksOfMisuse(words: string): boolean {
  return /logic error|invalid (arg|param)|illegal|out of (range|bounds)|(length|domain|range) error|(over|under)flow|bad (cast|alloc)|null pointer|memory/.test(
    words,
  );
}

/** The exceptions for memory that has run out. */
export function speaksOfExhaustion(words: string): boolean {
  return /bad alloc|memory alloc|(out ?of|no|not enough) ?mem/.test(words);
}

/** The names under which code keeps how an operation went. */
export function speaksOfOutcome(words: string): boolean {
  return /\b(fail\w*|err|errno|errors?|ec|ok|good|bad|succe\w+|status|h?result|res|ret|rc|hr)\b/.test(words);
}

/** The names of functions that only look at what is there, and so cannot fail. */
export function speaksOfLooking(words: string): boolean {
  return /^(is|has|get|size|length|count|empty|c?begin|c?end|find|contains|max|min|expired|use count|(un)?likely)\b/.test(
    words,
  );
}

/** The names of what locks, wakes or waits for threads, which fails only in a program that is broken already. */
export function speaksOfThreads(words: string): boolean {
  return /^(join|wait|signal|broadcast|notify (one|all))$|^wake|^(\w+ )?(un)?lock$|^(pthread|sem|mtx|cnd) |^((re)?set event|wait for \w+ objects?)$|\b(mutex|semaphore)\b/.test(
    words,
  );
}

/** The names of classes that wrap a lock or a signal between threads. */
export function speaksOfThreadPrimitive(words: string): boolean {
  return /\b(mutex|semaphore|crit(ical)? ?sec(tion)?|(spin|s?rw|read write) ?lock|cond(ition)? ?var(iable)?)$/.test(
    words,
  );
}

/** The names of functions that tell which thread is running. */
export function speaksOfThreadIdentity(words: string): boolean {
  return /\b(current|this) thread\b|^pthread self$/.test(words);
}

/**
 * The names of what ends an object's work, or sends on what it still holds: that is what fails in a destructor.
 * Deep inside a name, as in `queueClientDisconnectEvent`, such a word is not the verb.
 */
export function speaksOfFinishing(words: string): boolean {
  return verbNearEdge.test(words);
}

const finishingVerb =
  /(close|flush|commit|roll ?back|save|write|sync|finish|finali[sz]e|end|stop|shut ?down|disconnect|unload|release|free|destroy|delete|remove|clean ?up|dispose|(de|un)init\w*)/
    .source;
const verbNearEdge = new RegExp(`^(\\w+ )?${finishingVerb}\\b|\\b(and|or) ${finishingVerb}\\b|\\b${finishingVerb}$`);
