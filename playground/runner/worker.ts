// Runs the user's code, which follows this script as the function `self.program`.
import * as typefold from 'typefold';
import * as boost from 'typefold/boost';
import * as lazy from 'typefold/lazy';
import * as parse from 'typefold/parse';
import { limits } from '../limits.js';
import type { FoldKind, Report } from '../protocol.js';
import { redirectConsole } from './console.js';
import { printValue } from './print-value.js';
import { traced, type AnyFunction } from './value-steps.js';

const modules = new Map<string, object>([
  ['typefold', typefold],
  ['typefold/lazy', lazy],
  ['typefold/boost', boost],
  ['typefold/parse', parse],
  // It has only declarations.
  ['typefold/strict', {}],
]);

function importModule(name: string): object {
  const module = modules.get(name);
  if (module) return module;
  throw new Error(`Cannot import '${name}': the playground has only ${[...modules.keys()].join(', ')}`);
}

const print = (value: unknown) => printValue(value, limits.charactersInResult);

async function run(report: (message: Report) => void): Promise<void> {
  let pending: string[] = [];
  const hooks = {
    computing: (names: string[]) => (pending = names),
    computed(values: unknown[]) {
      pending
        .splice(0)
        .forEach((name, index) => report({ kind: 'value', name, value: { text: print(values[index]) } }));
    },
    traced: (name: string, kind: FoldKind, fold: AnyFunction) =>
      traced(name, kind, fold, (trace) => report({ kind: 'trace', trace })),
  };

  redirectConsole((line) => report({ kind: 'log', line }));
  self.addEventListener('error', (event) => {
    event.preventDefault();
    console.error('Uncaught', event.error);
  });
  self.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    console.error('Uncaught', event.reason);
  });

  report({ kind: 'started' });
  try {
    await (Reflect.get(self, 'program') as AnyFunction)(importModule, {}, hooks);
    report({ kind: 'finished' });
  } catch (error) {
    const text = print(error);
    for (const name of pending) report({ kind: 'value', name, value: { text, failed: true } });
    report({ kind: 'finished', failure: `The code threw ${printValue(error, limits.charactersInStep)}` });
  }
}

// The port is the one way out. A loop over this function would flood the frame's thread.
Object.assign(self, { postMessage: undefined });
self.addEventListener('message', ({ ports: [port] }) => void run(port.postMessage.bind(port)), {
  once: true,
});
