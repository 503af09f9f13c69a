// Runs code in a worker, in a frame that has an opaque origin and may load nothing. Removing the frame ends it.
import { capped, limits } from '../limits.js';
import { hooksName, type Outcome, type Report, type Trace } from '../protocol.js';

export interface Run {
  values: Map<string, Outcome>;
  log: Outcome[];
  traces: Trace[];
  /** Why the code did not reach its end. */
  failure?: string;
}

/** What is shown in place of a value until there is a run. */
export type NoRun = 'not run' | 'running…';

const policy = "default-src 'none'; script-src 'unsafe-inline'; worker-src blob:";
const frameSource = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}"><script>${FRAME_SCRIPT}</script>`;

const secondsToStart = 15;
/** The runner keeps to smaller limits, but it shares its thread with the code. */
const mostReports = 5_000;

/**
 * Calls `show` when the code has finished or been stopped, and again for what its timers log.
 * Gives a function that stops it and shows no more.
 */
export function runApart(code: string, show: (run: Run) => void): () => void {
  const run: Run = { values: new Map(), log: [], traces: [] };
  const reports = new MessageChannel();
  const errors = new MessageChannel();
  const frame = document.createElement('iframe');
  let timer = window.setTimeout(() => abort('The code could not be started.'), secondsToStart * 1000);
  let stage: 'starting' | 'running' | 'finished' = 'starting';
  let received = 0;

  function stop(): void {
    clearTimeout(timer);
    for (const { port1 } of [reports, errors]) {
      port1.onmessage = null;
      port1.close();
    }
    frame.remove();
  }

  function abort(reason: string): void {
    stop();
    run.failure = capped(reason, limits.charactersInStep);
    show(run);
  }

  function expire(): void {
    if (stage === 'finished') stop();
    else abort(`The code was stopped after ${limits.runSeconds} seconds.`);
  }

  reports.port1.onmessage = ({ data }: MessageEvent<Report>) => {
    if (++received > mostReports) return abort('The code was stopped, as it produced too much output.');
    if (data.kind === 'value') run.values.set(data.name, data.value);
    else if (data.kind === 'log') run.log.push(data.line);
    else if (data.kind === 'trace') run.traces.push(data.trace);
    else if (data.kind === 'finished') {
      stage = 'finished';
      run.failure = data.failure;
    } else if (stage === 'starting') {
      stage = 'running';
      clearTimeout(timer);
      timer = window.setTimeout(expire, limits.runSeconds * 1000);
    }
    if (stage === 'finished') show(run);
  };
  errors.port1.onmessage = ({ data }) => abort(String(data));

  const script = `${RUNNER_SCRIPT};self.program = async function (require, exports, ${hooksName}) {${code}\n};`;
  frame.sandbox.add('allow-scripts');
  frame.hidden = true;
  frame.srcdoc = frameSource;
  frame.onload = () => frame.contentWindow?.postMessage(script, '*', [reports.port2, errors.port2]);
  document.body.append(frame);
  return stop;
}
