import type { Topic } from "../rule";
import { constCastInsteadOfMutable } from "./const-cast-instead-of-mutable";
import { constMethodLeaksPointer } from "./const-method-leaks-pointer";
import { mutableGuide } from "./guides";
import { methodCouldBeConst } from "./method-could-be-const";

export const constTopic: Topic = {
  id: "const",
  rules: [constMethodLeaksPointer, constCastInsteadOfMutable, methodCouldBeConst],
  guides: [mutableGuide],
};
