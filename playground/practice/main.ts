// Wires the controls of the exercises together.
import { ask } from '../page/compiler.js';
import { byId } from '../page/dom.js';
import { createEditor } from '../page/editor.js';
import { evaluate } from '../page/evaluation.js';
import { resetStepper } from '../page/stepper.js';
import type { Exercise } from './exercise.js';
import { showChecks, showExercise, showList } from './panels.js';
import { Progress } from './progress.js';
import { verdictsOn } from './verdicts.js';

const typingPause = 300;
const notSaved = 'This browser could not save your work. It lasts until you close or reload the page.';

const progress = new Progress(() => localStorage);
const editor = createEditor(byId('editor'), { edit, run: () => refresh(0) });

let exercise: Exercise;
let current = new AbortController();

const isSolved = ({ id }: Exercise) => progress.of(id)?.solved ?? false;
const following = (): Exercise | undefined => EXERCISES[EXERCISES.indexOf(exercise) + 1];

function save(solved: boolean): void {
  const isSaved = progress.save(exercise.id, { code: editor.text(), solved });
  const notice = isSaved ? '' : notSaved;
  if (byId('notice').textContent !== notice) byId('notice').textContent = notice;
}

function showSolved(solved: boolean): void {
  byId('score').classList.toggle('solved', solved);
  byId('next').hidden = !solved || !following();
}

async function check(signal: AbortSignal): Promise<void> {
  const code = editor.text();
  try {
    const [verdicts, problems] = await Promise.all([
      verdictsOn(exercise, code, signal),
      ask('problems', code),
    ]);
    if (signal.aborted) return;
    const passing = verdicts.filter(({ passed }) => passed).length;
    const solved = passing === verdicts.length && problems.length === 0;
    const summary =
      solved ? 'Solved.'
      : passing === verdicts.length ? 'All pass, but the code has an error.'
      : `${passing} of ${verdicts.length} pass.`;
    showChecks(exercise, summary, verdicts);
    showSolved(solved);
    if (solved && !isSolved(exercise)) save(true);
    showList(exercise, isSolved);
  } catch {
    if (signal.aborted) return;
    // The status line says why the compiler has no answer.
    showChecks(exercise, 'The checks could not run.');
    showSolved(false);
  }
}

function refresh(delay: number): void {
  current.abort();
  const { signal } = (current = new AbortController());
  byId('output').ariaBusy = 'true';
  byId('status').className = '';
  byId('status').textContent = 'Compiling…';
  setTimeout(async () => {
    if (!signal.aborted) await check(signal);
    if (!signal.aborted) await evaluate(editor, true, signal);
  }, delay);
}

function edit(): void {
  save(isSolved(exercise));
  refresh(typingPause);
}

function open(): void {
  const id = new URLSearchParams(location.search).get('exercise');
  const named = EXERCISES.find((each) => each.id === id);
  exercise = named ?? EXERCISES.find((each) => !isSolved(each)) ?? EXERCISES[0];
  history.replaceState(null, '', `?exercise=${exercise.id}`);
  byId('notice').textContent = id !== null && !named ? 'The link names no exercise that exists.' : '';
  editor.load(progress.of(exercise.id)?.code ?? exercise.start);
  showExercise(exercise);
  showList(exercise, isSolved);
  showSolved(false);
  resetStepper();
  refresh(0);
}

function goTo(id: string): void {
  history.pushState(null, '', `?exercise=${id}`);
  open();
}

function startOver(): void {
  if (editor.text() === exercise.start || !confirm('Replace your code with the starting code?')) return;
  editor.load(exercise.start);
  edit();
}

const list = byId<HTMLSelectElement>('exercise');
list.onchange = () => goTo(list.value);
byId('next').onclick = () => {
  goTo(following()!.id);
  byId('title').focus();
};
byId('start-over').onclick = startOver;
addEventListener('popstate', open);
open();
