// Installs the project's packages, and the tools from npm that the editor and Windows tests need.
import { codeServer, windowsNode } from "./lib/cached-tools.mjs";
import { installMissingPackages } from "./lib/npm.mjs";

installMissingPackages();
codeServer.install();
if (process.platform === "linux") windowsNode.install();
