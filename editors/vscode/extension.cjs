// TypeScript's extension sends its server only the files of languages that it has been told about.
const vscode = require("vscode");

const TYPESCRIPT_EXTENSIONS = ["TypeScriptTeam.native-preview", "vscode.typescript-language-features"];

exports.activate = async (context) => {
  for (const id of TYPESCRIPT_EXTENSIONS) {
    const api = await vscode.extensions.getExtension(id)?.activate();
    if (!api?.registerContentMappers) continue;
    context.subscriptions.push(api.registerContentMappers(context.extension.id, [{ extensions: [".uix"] }]));
    return;
  }
  vscode.window.showWarningMessage("Errors and completion in .uix files need the extension for TypeScript 7.1 or later.");
};
