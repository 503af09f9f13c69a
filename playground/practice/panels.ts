// Shows an exercise: its task, its checks, and its place in the list.
import { byId, element } from '../page/dom.js';
import type { Verdict } from '../protocol.js';
import type { Check, Exercise } from './exercise.js';

function paragraphs(text: string): HTMLElement[] {
  // Every other piece was between backticks.
  const piece = (words: string, index: number) => (index % 2 ? element('code', '', words) : words);
  return text.split('\n\n').map((paragraph) => element('p', '', ...paragraph.split('`').map(piece)));
}

function row({ expression, expected }: Check, verdict?: Verdict): HTMLElement {
  const [state, sign] =
    !verdict ? ['waiting', '·']
    : verdict.passed ? ['passes', '✓']
    : ['fails', '✗'];
  const mark = element('span', 'mark', sign);
  mark.role = 'img';
  mark.ariaLabel = state;
  const should = element('span', 'muted', ' should be ');
  const item = element('li', state, mark);
  item.append(element('p', '', element('code', '', expression), should, element('code', '', expected)));
  if (verdict?.why)
    item.append(element('p', 'failed', `${verdict.why} `, element('code', '', verdict.got ?? '')));
  return item;
}

export function showChecks({ checks }: Exercise, summary: string, verdicts: Verdict[] = []): void {
  byId('checks').replaceChildren(...checks.map((check, index) => row(check, verdicts[index])));
  byId('score').textContent = summary;
}

export function showExercise(exercise: Exercise): void {
  const heading = `${EXERCISES.indexOf(exercise) + 1}. ${exercise.title}`;
  document.title = `${heading} | typefold exercises`;
  byId('title').textContent = heading;
  byId('task-text').replaceChildren(...paragraphs(exercise.task));
  byId('hint').replaceChildren(...paragraphs(exercise.hint));
  byId('solution').textContent = exercise.solution;
  for (const details of document.querySelectorAll('details')) details.open = false;
  byId('output').scrollTop = 0;
  showChecks(exercise, 'Checking…');
}

export function showList(current: Exercise, isSolved: (exercise: Exercise) => boolean): void {
  const list = byId<HTMLSelectElement>('exercise');
  // The options are kept, as new ones would close the list while the learner has it open.
  EXERCISES.forEach((exercise, index) => {
    const option = (list.options[index] ??= new Option('', exercise.id));
    option.text = `${index + 1}. ${exercise.title}${isSolved(exercise) ? ' ✓' : ''}`;
  });
  list.value = current.id;
  byId('tally').textContent = `${EXERCISES.filter(isSolved).length} of ${EXERCISES.length} solved`;
}
