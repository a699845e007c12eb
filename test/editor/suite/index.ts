// The extension-host suite. code-server runs it in `npm test`, and desktop VS Code in `npm run test:desktop`.
import "./findings";
import "./hovers";
import "./fixes";
import "./settings";
import "./snippets";
import "./workspace";

export { run } from "./host";
