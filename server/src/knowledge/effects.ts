import { isCommandName } from "./polymorphism";
import { setOf } from "./words";

const effectVerbs = setOf(`send post receive recv connect disconnect close shutdown start stop launch kill terminate
  abort wait lock unlock seek flush`);

const makingVerbs = setOf("create build generate extract load open process apply handle do on");

const handleChangers = setOf(`read write readv writev recv recvfrom recvmsg send sendto sendmsg accept accept4 bind
  listen connect shutdown close closesocket setsockopt lseek fsync ftruncate flock tcsetattr tcflush kill waitpid
  fread fwrite fgets fgetc getc fseek rewind fclose ReadFile WriteFile SetFilePointer SetFilePointerEx SetEndOfFile
  CloseHandle SetEvent ResetEvent ReleaseMutex ReleaseSemaphore TerminateProcess TerminateThread ResumeThread
  SuspendThread WSASend WSARecv`);

/** The verbs of methods that are called for their effect, whatever they return or fill in. */
export function isEffectVerb(verb: string): boolean {
  return effectVerbs.has(verb);
}

/** The verbs of actions whose result may be all that they are called for. */
export function isMakingVerb(verb: string): boolean {
  return makingVerbs.has(verb);
}

/** Whether the name of a method that is out of sight shows that it changes its object. */
export function isMutatorName(name: string): boolean {
  return (
    isCommandName(name) ||
    /^(resize|reserve|assign|swap|emplace|sort|create|load|open|close|attach|detach|release|acquire|enter|leave)|lock(_|$)/i.test(
      name,
    )
  );
}

/** The platform's functions that write the memory that their first argument points to. */
export function fillsFirstArgument(name: string): boolean {
  return /^(w?mem(set|cpy|move)|(str|wcs|_tcs|lstr)n?(cpy|cat)|_?sn?w?printf|(Zero|Copy|Fill|Move)Memory)(_s)?$/.test(
    name,
  );
}

/** The standard functions that give a new value to an argument that they take by reference. */
export function assignsArgument(name: string, index: number): boolean {
  return name === "getline" || (index === 0 && ["exchange", "call_once", "advance"].includes(name));
}

/** The platform's functions that change the file, socket, process or event whose handle they get. */
export function changesWhatHandleNames(name: string): boolean {
  return handleChangers.has(name);
}

/** The names of functions and guard classes that take a lock, by their words in lower case. */
export function speaksOfLocking(words: string): boolean {
  return /\b(auto|wr)?lock(er| guard| exclusive)?$|^enter critical section$/.test(words);
}
