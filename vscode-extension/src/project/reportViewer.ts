import * as vscode from 'vscode';

const scheme = 'itex-report';

/** Shows what a command printed in a read-only editor, which closes without asking to be saved. */
export class ReportViewer implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly reports: string[] = [];
  private readonly registration = vscode.workspace.registerTextDocumentContentProvider(scheme, this);

  dispose(): void {
    this.registration.dispose();
  }

  async show(title: string, text: string): Promise<void> {
    const index = this.reports.push(text) - 1;
    await vscode.window.showTextDocument(vscode.Uri.from({ scheme, path: `/${title}.txt`, query: String(index) }), { preview: false });
  }

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.reports[Number(uri.query)] ?? '';
  }
}
