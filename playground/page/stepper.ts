// Shows one step of a fold, from the compiler and from the runtime. The steps lie between its start and its result.
import { limits } from '../limits.js';
import type { Step, Trace } from '../protocol.js';
import { byId, element, muted, printed } from './dom.js';
import { paired, type Pair } from './pairs.js';
import type { NoRun, Run } from './sandbox.js';

type Place = Pick<Step, 'direction' | 'number'>;
type Stop = 'start' | Place | 'result';

const choice = byId<HTMLSelectElement>('fold');
const slider = byId<HTMLInputElement>('step');

let folds: Pair<Trace>[] = [];
let noValue = '';
/** Kept while the code is edited, so that the same step comes back. */
let chosen = { name: '', position: 0 };

const nameOf = ({ type, value }: Pair<Trace>) => (type ?? value)?.name ?? '';

/** The two sides can differ in length, as when only one of them fails. */
function stopsOf(traces: Trace[]): Stop[] {
  const pass = (direction: Step['direction']) =>
    traces
      .map(({ steps }) => steps.filter((step) => step.direction === direction))
      .reduce((longest, steps) => (steps.length > longest.length ? steps : longest), []);
  return ['start', ...pass('forward'), ...pass('backward'), 'result'];
}

function labelsAt(stop: Stop): string[] {
  if (stop === 'start') return ['state'];
  return stop === 'result' ? ['result'] : ['state, _1', 'element, _2', 'new state'];
}

function cellsAt(stop: Stop, trace: Trace | undefined, absent: string): HTMLElement[] {
  if (trace && stop === 'start') return [printed({ text: trace.initial })];
  if (trace && stop === 'result') return [printed(trace.result)];
  const place = stop as Place;
  const step = trace?.steps.find(
    ({ direction, number }) => direction === place.direction && number === place.number,
  );
  if (step) return [{ text: step.before }, { text: step.element }, step.after].map(printed);
  return labelsAt(stop).map(() => muted(trace ? 'no such step' : absent));
}

function caption(stops: Stop[], position: number): string {
  const stop = stops[position];
  if (typeof stop === 'string') return stop === 'start' ? 'Start' : 'Result';
  return `Step ${position} of ${stops.length - 2}, ${stop.direction} pass`;
}

function render(): void {
  const fold = folds.find((other) => nameOf(other) === chosen.name) ?? folds.at(0);
  byId('stepper').hidden = !fold;
  byId('no-folds').hidden = !!fold;
  if (!fold) return;

  const traces = [fold.type, fold.value].filter((trace) => trace !== undefined);
  const stops = stopsOf(traces);
  const position = Math.min(chosen.position, stops.length - 1);
  const stop = stops[position];

  choice.value = nameOf(fold);
  slider.max = String(stops.length - 1);
  slider.valueAsNumber = position;
  slider.ariaValueText = byId('step-caption').textContent = caption(stops, position);
  // A button that is really disabled would drop the keyboard's focus.
  byId('back').ariaDisabled = String(position === 0);
  byId('forward').ariaDisabled = String(position === stops.length - 1);

  const types = cellsAt(stop, fold.type, 'no type');
  const values = cellsAt(stop, fold.value, noValue);
  const row = (label: string, index: number) =>
    element(
      'tr',
      '',
      element('th', '', label),
      element('td', 'type', types[index]),
      element('td', 'value', values[index]),
    );
  byId('step-rows').replaceChildren(...labelsAt(stop).map(row));

  const isCut = traces.some(({ cut }) => cut);
  const cutNote =
    isCut ?
      `Only the first ${limits.stepsInPass} steps of a pass are shown. The result is that of the whole fold.`
    : '';
  byId('step-note').textContent = `${fold.type?.note ?? ''} ${cutNote}`.trim();
}

function goTo(position: number): void {
  chosen = { name: choice.value, position: Math.max(0, position) };
  render();
}

choice.onchange = () => goTo(0);
slider.oninput = () => goTo(slider.valueAsNumber);
byId('back').onclick = () => goTo(slider.valueAsNumber - 1);
byId('forward').onclick = () => goTo(slider.valueAsNumber + 1);

export function resetStepper(): void {
  chosen = { name: '', position: 0 };
}

export function showFolds(types: Trace[], run: Run | NoRun): void {
  const values = typeof run === 'string' ? [] : run.traces;
  noValue = typeof run === 'string' ? run : 'no value';
  folds = paired([...types, ...values], (trace) => types.includes(trace));
  choice.replaceChildren(
    ...folds.map((fold) => new Option(`${fold.title} (${(fold.type ?? fold.value)?.kind})`, nameOf(fold))),
  );
  render();
}
