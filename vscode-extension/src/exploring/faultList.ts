import * as vscode from 'vscode';
import type { TextRange } from '../preview/protocol';
import { toRange } from '../preview/sources';
import { isSourceOrSettings } from '../project/saveSources';
import type { LanguageServer } from '../server/languageServer';
import { runScenario } from '../testing/runScenario';
import { isScenario } from '../testing/scenarioFiles';
import { movedRange } from './movedRange';
import type { Call, Fault, Place } from './report';

export const debugCommand = 'itex.debugFault';
export const saveCommand = 'itex.saveFaultAsTest';

/** By their titles. Each takes a `ListedFault`. */
export const faultCommands = { 'Debug this': debugCommand, 'Save as a test': saveCommand };

const source = 'itex explore';

export interface ListedFault {
  fault: Fault;
  mainFile: vscode.Uri;
  file: vscode.Uri;
  diagnostic: vscode.Diagnostic;
}

/** Keeps the faults of each project's last search in Problems, until their steps pass. */
export class FaultList implements vscode.CodeActionProvider, vscode.CodeLensProvider, vscode.Disposable {
  private readonly problems = vscode.languages.createDiagnosticCollection(source);
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.changed.event;
  private readonly subscriptions: vscode.Disposable[];
  private readonly edited = new WeakSet<vscode.TextDocument>();
  private listed: ListedFault[] = [];
  private replaying: vscode.CancellationTokenSource | undefined;

  constructor(private readonly server: LanguageServer) {
    this.subscriptions = [
      this.problems,
      this.changed,
      vscode.languages.registerCodeLensProvider({ scheme: 'file' }, this),
      vscode.languages.registerCodeActionsProvider({ scheme: 'file' }, this, { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] }),
      vscode.workspace.onDidSaveTextDocument((document) => {
        if (isSourceOrSettings(document)) void this.replayAll();
      }),
      vscode.workspace.onDidChangeTextDocument((event) => this.follow(event)),
      // It may have had edits that were thrown away.
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (this.edited.delete(document)) void this.replayAll();
      }),
    ];
  }

  dispose(): void {
    this.replaying?.cancel();
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** Takes the place of that project's earlier faults. */
  replace(mainFile: vscode.Uri, faults: Fault[]): ListedFault[] {
    const others = this.listed.filter((listed) => listed.mainFile.toString() !== mainFile.toString());
    const found = faults.map((fault) => ({ fault, mainFile, file: this.uriOf(fault), diagnostic: this.diagnosticOf(fault) }));
    this.show([...others, ...found]);
    return found;
  }

  provideCodeActions(document: vscode.TextDocument, _range: vscode.Range, context: vscode.CodeActionContext): vscode.CodeAction[] {
    return this.faultsIn(document)
      .filter(({ diagnostic }) => context.diagnostics.includes(diagnostic))
      .flatMap((listed) => commandsFor(listed).map((command) => actionOf(command, listed.diagnostic)));
  }

  provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
    return this.faultsIn(document).flatMap((listed) =>
      commandsFor(listed).map((command) => new vscode.CodeLens(listed.diagnostic.range, command)),
    );
  }

  private faultsIn(document: vscode.TextDocument): ListedFault[] {
    return this.listed.filter(({ file }) => file.toString() === document.uri.toString());
  }

  private show(faults: ListedFault[]): void {
    this.listed = faults;
    this.problems.clear();
    this.problems.set(faults.map(({ file, diagnostic }) => [file, [diagnostic]]));
    this.changed.fire();
  }

  /** Keeps each fault and each call of its stack on their text. */
  private follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const faults = this.faultsIn(document).map(({ diagnostic }) => diagnostic);
    const calls = this.listed
      .flatMap(({ diagnostic }) => diagnostic.relatedInformation ?? [])
      .map(({ location }) => location)
      .filter(({ uri }) => uri.toString() === document.uri.toString());
    const places = [...faults, ...calls];
    if (places.length === 0 || contentChanges.length === 0) return;

    for (const place of places) place.range = toRange(contentChanges.reduce<TextRange>(movedRange, place.range));
    this.edited.add(document);
    this.show(this.listed);
  }

  private async replayAll(): Promise<void> {
    this.replaying?.cancel();
    const { token } = (this.replaying = new vscode.CancellationTokenSource());
    try {
      for (const listed of this.listed) await this.replay(listed, token);
    } catch (error) {
      if (!token.isCancellationRequested) this.server.log.warn(`The faults in Problems could not be checked again. ${String(error)}`);
    }
  }

  /** A fault whose steps fail in some other way, as on a typing mistake, may still be there, and so it stays. */
  private async replay(listed: ListedFault, token: vscode.CancellationToken): Promise<void> {
    const { fault, mainFile } = listed;
    const uri = vscode.Uri.joinPath(mainFile, '..', fault.scenarioName).toString();
    const { failures } = await runScenario(this.server, { uri, text: fault.scenario }, token);
    const stop = failures.find((failure) => failure.message.includes(fault.message))?.location;
    if (stop && !isScenario(stop.uri)) {
      listed.file = vscode.Uri.parse(stop.uri);
      listed.diagnostic.range = toRange(stop.range);
    }

    const isFixed = failures.length === 0;
    this.show(isFixed ? this.listed.filter((other) => other !== listed) : this.listed);
  }

  private diagnosticOf(fault: Fault): vscode.Diagnostic {
    const range = new vscode.Range(fault.line - 1, fault.column - 1, fault.endLine - 1, fault.endColumn - 1);
    const severity = fault.inferred ? vscode.DiagnosticSeverity.Warning : vscode.DiagnosticSeverity.Error;
    const diagnostic = new vscode.Diagnostic(range, messageOf(fault), severity);
    diagnostic.source = source;
    diagnostic.relatedInformation = distinct(fault.callStack).flatMap((call) => this.relatedOf(call));
    return diagnostic;
  }

  private relatedOf(call: Call): vscode.DiagnosticRelatedInformation[] {
    if (call.file === null) return [];
    const location = new vscode.Location(this.uriOf(call), new vscode.Position(call.line - 1, call.column - 1));
    return [new vscode.DiagnosticRelatedInformation(location, `in ${call.name}`)];
  }

  private uriOf(place: Place): vscode.Uri {
    return vscode.Uri.file(this.server.executable.resolve(place.file));
  }
}

function messageOf({ message, inferred, steps }: Fault): string {
  const lead = steps.length === 0 ? 'The program stops at start-up, before any input.' : 'To see it, switch on and then:';
  const caveat = inferred ? ['This stop is inferred: the vendor does not say that a module stops here.'] : [];
  return [message, lead, ...steps.map((step, index) => `${index + 1}. ${step}`), ...caveat].join('\n');
}

/** A function that calls itself is listed once. */
function distinct(calls: Call[]): Call[] {
  return [...new Map(calls.map((call) => [JSON.stringify(call), call])).values()];
}

function commandsFor(listed: ListedFault): vscode.Command[] {
  return Object.entries(faultCommands).map(([title, command]) => ({ title, command, arguments: [listed] }));
}

function actionOf(command: vscode.Command, diagnostic: vscode.Diagnostic): vscode.CodeAction {
  const action = new vscode.CodeAction(command.title, vscode.CodeActionKind.QuickFix);
  action.diagnostics = [diagnostic];
  action.command = command;
  return action;
}
