// Installs the project's packages, and the tools and sources that the tests need.
import { abseilSources, codeServer, levelDbSources, windowsNode, winptySources } from "./lib/cached-tools.mjs";
import { installMissingPackages } from "./lib/npm.mjs";

installMissingPackages();
codeServer.install();
for (const sources of [levelDbSources, winptySources, abseilSources]) sources.install();
if (process.platform === "linux") windowsNode.install();
