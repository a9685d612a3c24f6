import type { CodeAction, WorkspaceEdit } from 'vscode-languageclient';

/** The URIs of the files whose text an answer from the server would change. */
export function editedFiles(method: string, result: unknown): string[] {
  if (!result) return [];
  switch (method) {
    case 'textDocument/rename':
    case 'workspace/willRenameFiles':
      return filesIn(result);
    case 'codeAction/resolve':
      return filesIn((result as CodeAction).edit);
    case 'textDocument/codeAction':
      return [...new Set((result as CodeAction[]).flatMap((action) => filesIn(action.edit)))];
    default:
      return [];
  }
}

function filesIn(edit: WorkspaceEdit | undefined): string[] {
  const changed = (edit?.documentChanges ?? []).flatMap((change) => ('textDocument' in change ? [change.textDocument.uri] : []));
  return [...Object.keys(edit?.changes ?? {}), ...changed];
}
