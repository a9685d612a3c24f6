import * as vscode from 'vscode';
import type { Location, Position } from 'vscode-languageclient/node';
import type { LanguageServer } from '../server/languageServer';

/** The command behind a page's "uses" lens. VS Code's own command takes only its own classes, not LSP's JSON. */
export async function showReferences(server: LanguageServer, uri: string, position: Position, locations: Location[]): Promise<void> {
  const convert = server.client?.protocol2CodeConverter;
  if (!convert) return;
  const references = locations.map((location) => convert.asLocation(location));
  await vscode.commands.executeCommand('editor.action.showReferences', convert.asUri(uri), convert.asPosition(position), references);
}
