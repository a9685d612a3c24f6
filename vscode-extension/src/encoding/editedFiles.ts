import type { CodeAction, DocumentFormattingParams, WorkspaceEdit } from 'vscode-languageclient';

/** The URIs of the files whose text an answer from the server would change. */
export function editedFiles(method: string, parameters: unknown, result: unknown): string[] {
  if (!result) return [];
  switch (method) {
    case 'textDocument/rename':
    case 'workspace/willRenameFiles':
      return filesIn(result);
    case 'textDocument/codeAction':
      return [...new Set((result as CodeAction[]).flatMap((action) => filesIn(action.edit)))];
    case 'textDocument/formatting':
    case 'textDocument/rangeFormatting':
      return [(parameters as DocumentFormattingParams).textDocument.uri];
    default:
      return [];
  }
}

function filesIn(edit: WorkspaceEdit | undefined): string[] {
  const changed = (edit?.documentChanges ?? []).flatMap((change) => ('textDocument' in change ? [change.textDocument.uri] : []));
  return [...Object.keys(edit?.changes ?? {}), ...changed];
}
