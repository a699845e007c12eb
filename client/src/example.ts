import { Uri, ViewColumn, window, workspace } from "vscode";

/** Opens a copy of the tour as an untitled file, so that trying a fix changes nothing on the disk. */
export async function openExample(extension: Uri): Promise<void> {
  const content = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(extension, "examples/tour.cpp")));
  await window.showTextDocument(await workspace.openTextDocument({ language: "cpp", content }), ViewColumn.Beside);
}
