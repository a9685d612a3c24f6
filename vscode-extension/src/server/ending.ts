import type { ChildProcessWithoutNullStreams } from 'node:child_process';

/** How a process ended. */
export interface Ending {
  /** The system's error code, if it could not be started at all. */
  errorCode?: string;
  exitCode?: number;
  signal?: string;
  /** The start of what it wrote to stderr, where .NET's host says what it lacks. */
  stderr: string;
}

const stderrKept = 4000;

export function endingOf(child: ChildProcessWithoutNullStreams): Promise<Ending> {
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr = (stderr + text).slice(0, stderrKept)));
  return new Promise((resolve) => {
    child.on('error', (error: NodeJS.ErrnoException) => resolve({ errorCode: error.code ?? error.message, stderr }));
    child.on('close', (exitCode, signal) => resolve({ exitCode: exitCode ?? undefined, signal: signal ?? undefined, stderr }));
  });
}

/** Says why `itex` did not do its job and, where that is known, what to do about it. */
export function explain(ending: Ending, executable: { path: string; isBundled: boolean }): string {
  const suggestion = executable.isBundled
    ? 'Install the .vsix for this system again, and check whether antivirus software has blocked it.'
    : 'Correct the itex.server.path setting, or clear it to use the bundled server.';
  switch (ending.errorCode) {
    case undefined:
      break;
    case 'ENOENT':
      return `${executable.path} was not found, or was built for another system. ${suggestion}`;
    case 'EACCES':
    case 'EPERM':
      return `The system does not allow ${executable.path} to run. ${suggestion}`;
    default:
      return `${executable.path} could not be run (${ending.errorCode}). ${suggestion}`;
  }

  const how = ending.signal ? `was ended by ${ending.signal}` : `ended with exit code ${ending.exitCode ?? 0}`;
  const said = /\S.{0,200}/.exec(ending.stderr)?.[0].trim();
  return `${executable.path} ${how}${said ? ` and said: ${said}` : '.'}`;
}
