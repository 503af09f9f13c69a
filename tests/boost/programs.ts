import { Draw } from './draw.js';
import { algorithm } from './libraries/algorithm.js';
import { fusion } from './libraries/fusion.js';
import { hof } from './libraries/hof.js';
import { mp11 } from './libraries/mp11.js';
import { mpl } from './libraries/mpl.js';
import { call, lazyName, type Expression, type Library, type Operation } from './library.js';

/** A library's prelude may use those before it. */
export const libraries = [mpl, mp11, algorithm, fusion, hof];

export const recordedSeed = 'typefold';

const programsForEachOperation = 4;

/** The same call made through the lazy form, which must give the same answer. */
function deferred({ name }: Operation, [first, ...others]: Expression[]) {
  const operands = ['_1', ...others.map(({ typefold }) => typefold)];
  return `Apply<${lazyName(name)}<${operands.join(', ')}>, ${first.typefold}>`;
}

function program(library: Library, operation: Operation, draw: Draw, lazily: boolean): Expression {
  const args = operation.draw(draw);
  const eager = call(library, operation, args);
  const typefold = lazily && !operation.typefold ? deferred(operation, args) : eager.typefold;
  if (eager.kind === 'view' || eager.kind === 'held')
    return { kind: 'other', typefold: `ToTuple<${typefold}>`, cpp: `Listed<${eager.cpp}>` };
  return eager.kind === 'iterator' ?
      { kind: 'int', typefold: `${typefold}['index']`, cpp: `Common<${eager.cpp}::pos>` }
    : { ...eager, typefold };
}

export function generate(seed: string) {
  const programs = libraries.flatMap((library) =>
    library.operations
      .filter(({ gives }) => gives !== 'inserter')
      .flatMap((operation) => {
        const draw = new Draw(`${seed} ${operation.name} ${operation.gives} ${operation.cpp}`, libraries);
        return Array.from({ length: programsForEachOperation }, (_, index) =>
          program(library, operation, draw, index === 0),
        );
      }),
  );
  return [...new Map(programs.map((each) => [each.typefold, each])).values()];
}
