import type * as vscode from 'vscode';
import { RequestType, type LanguageClient, type TextDocumentIdentifier } from 'vscode-languageclient/node';

export interface ProjectInfo {
  /** A URI. It is missing for a file that no main file includes. */
  mainFile?: string | null;
  module: string;
  width: number;
  height: number;
}

const request = new RequestType<{ textDocument: TextDocumentIdentifier }, ProjectInfo | null, void>('itex/projectInfo');

export function projectInfo(client: LanguageClient, file: vscode.Uri): Promise<ProjectInfo | null> {
  return client.sendRequest(request, { textDocument: { uri: client.code2ProtocolConverter.asUri(file) } });
}
