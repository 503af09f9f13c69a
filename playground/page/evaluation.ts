// Takes one version of the code through the compiler and the sandbox, and shows what comes back.
import type { Analysis, Problem } from '../protocol.js';
import { ask } from './compiler.js';
import { byId } from './dom.js';
import type { Editor } from './editor.js';
import { showLog, showProblems, showResults } from './results.js';
import { runApart, type Run } from './sandbox.js';
import { showFolds } from './stepper.js';

function summary(problems: Problem[], isUnparsed: boolean): string {
  if (problems.length === 0) return 'No type errors.';
  const errors = problems.length === 1 ? '1 error.' : `${problems.length} errors.`;
  return isUnparsed ? `${errors} The code cannot run until it parses.` : errors;
}

/** Once `signal` is aborted, the code is stopped and nothing more is shown. */
export async function evaluate(editor: Editor, mayRun: boolean, signal: AbortSignal): Promise<void> {
  const text = editor.text();
  let analysis: Analysis | undefined;
  let problems: Problem[] = [];
  let run: Run | undefined;
  let running: Promise<void> | undefined;
  let isShown = false;
  let status: string;
  let failed: boolean;

  function show(): void {
    const values = run ?? (running ? 'running…' : 'not run');
    showResults(analysis?.declared, values);
    showFolds(analysis?.traces ?? [], values);
    showLog(run?.log ?? []);
  }

  function start(code: string): Promise<void> {
    return new Promise((resolve) => {
      const stop = runApart(code, (latest) => {
        run = latest;
        if (isShown) showLog(run.log);
        resolve();
      });
      signal.addEventListener('abort', stop);
      signal.addEventListener('abort', () => resolve());
    });
  }

  try {
    const code = mayRun ? await ask('emit', text) : undefined;
    signal.throwIfAborted();
    if (code !== undefined) running = start(code);
    problems = await ask('problems', text);
    signal.throwIfAborted();
    analysis = await ask('analyse', text);
    status = summary(problems, mayRun && code === undefined);
    failed = problems.length > 0;
  } catch (error) {
    status = error instanceof Error ? error.message : String(error);
    failed = true;
  }
  if (signal.aborted) return;

  editor.underline(problems);
  showProblems(problems, editor.select);
  // The types need not wait for code that is slow.
  if (!run) show();
  await running;
  if (signal.aborted) return;

  show();
  isShown = true;

  if (run?.failure) status += ` ${run.failure}`;
  byId('status').textContent = status;
  byId('status').classList.toggle('failed', failed || !!run?.failure);
  byId('output').ariaBusy = 'false';
}
