// The problems, each type beside its value, and the console's output.
import { formatted } from '../limits.js';
import type { Declared, Outcome, Problem } from '../protocol.js';
import { byId, element, muted, printed } from './dom.js';
import { paired, type Pair } from './pairs.js';
import type { NoRun, Run } from './sandbox.js';

function showList(id: string, items: HTMLElement[]): void {
  byId(id).replaceChildren(...items);
  byId(id).parentElement!.hidden = items.length === 0;
}

export function showProblems(problems: Problem[], select: (problem: Problem) => void): void {
  const item = (problem: Problem) => {
    const button = element('button', 'failed', `Line ${problem.line}: ${problem.message}`);
    button.onclick = () => select(problem);
    return element('li', '', button);
  };
  showList('problems', problems.map(item));
}

export function showLog(lines: Outcome[]): void {
  showList(
    'log',
    lines.map((line) => element('li', '', printed(line))),
  );
}

function cell(className: string, label: string, content: HTMLElement): HTMLElement {
  return element('div', className, element('dt', '', label), element('dd', '', content));
}

function row({ title, type, value }: Pair<Declared>, run: Run | NoRun): HTMLElement {
  const heading = element('header', '', element('h3', '', title));
  const cells = element('dl', '');
  if (type) {
    const count = type.instantiations;
    heading.append(
      element('span', 'count muted', `${formatted(count)} instantiation${count === 1 ? '' : 's'}`),
    );
    cells.append(cell('type', 'type', printed(type.type)));
  }
  if (value) {
    if (!type && value.type.text) cells.append(cell('type', 'declared type', printed(value.type)));
    const outcome = typeof run === 'string' ? undefined : run.values.get(value.name);
    cells.append(
      cell(
        'value',
        'value',
        outcome ? printed(outcome) : muted(typeof run === 'string' ? run : 'not reached'),
      ),
    );
  }
  const item = element('li', '', heading, cells);
  item.dataset.name = (type ?? value)?.name;
  return item;
}

/** Without `declared`, as when the compiler was stopped, the values are shown alone. */
export function showResults(declared: Declared[] | undefined, run: Run | NoRun): void {
  const names = typeof run === 'string' ? [] : [...run.values.keys()];
  const untyped = (name: string): Declared => ({
    kind: 'const',
    name,
    type: { text: '' },
    instantiations: 0,
  });
  const pairs = paired(declared ?? names.map(untyped), ({ kind }) => kind === 'type');
  byId('results').replaceChildren(...pairs.map((pair) => row(pair, run)));
  byId('no-results').hidden = pairs.length > 0;
}
