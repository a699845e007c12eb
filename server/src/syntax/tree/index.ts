export type * from "./declarations";
export type * from "./expressions";
export type * from "./file";
export type * from "./node";
export type * from "./statements";
export type * from "./types";
