// Installs the tools from npm that the editor and Windows tests need.
import { codeServer, windowsNode } from "./lib/cached-tools.mjs";

codeServer.install();
if (process.platform === "linux") windowsNode.install();
