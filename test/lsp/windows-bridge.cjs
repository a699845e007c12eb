// Runs in Windows Node under Wine, which cannot use Unix pipes: starts the server and joins it to the test's socket.
const { spawn } = process.getBuiltinModule("node:child_process");
const { connect } = process.getBuiltinModule("node:net");

const [script, port] = process.argv.slice(2);
const server = spawn(process.execPath, [script, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
const socket = connect({ port: Number(port), host: "127.0.0.1", allowHalfOpen: true });
socket.on("error", () => server.kill());
socket.pipe(server.stdin).on("error", () => {});
server.stdout.pipe(socket);
server.on("close", (code) => process.exit(code));
