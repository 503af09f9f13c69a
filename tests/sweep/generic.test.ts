// Every operation inside generic functions and aliases: its result needs no cast, and is exact once instantiated.
import { expect, test } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { compileEverywhere, compiles, compileTimeout, sameType, strictChecks } from '../support/compile.js';
import { isExhaustive, shareOf, thorough } from '../support/thoroughness.js';
import { generics, type Generic } from './generic.js';
import { asJavaScript, asType, imports } from './program.js';

/** A lambda or a key decides these results, so they are `unknown` until the arguments are known. */
const isOpaque = ({ row }: Generic) =>
  /^(Invoke|ApplyIf|OrElse|While|\w*Fold|WithIndex|AtKey|KeyOf|DerefData|Pipe|Cond|record\.(Create|Map\w+Deep))</.test(
    row.inRoot,
  ) || /^Apply<(Bind|Compose|Fused|lazy\.Cond)/.test(row.inRoot);

const givesTuple = ({ row }: Generic) =>
  row.gives.endsWith('[]') && !/^(Make|Set|\w+View|\w+Key|IteratorRange)/.test(row.inRoot);

function uses(generic: Generic, at: number) {
  const { typeParameters, signature, type, value, literal, typeArguments, samples } = generic;
  const passedOn: Generic['passedOn'] = isOpaque(generic) ? (result) => result : generic.passedOn;
  const spreads = givesTuple(generic) && !isOpaque(generic);
  const inAlias = (result: string) => (spreads ? `[...${result}, 1]` : passedOn(result, asType));
  return [
    `const generic${at} = ${signature} => ${passedOn(value, asJavaScript)};`,
    `const through${at} = generic${at}${typeArguments}${samples};`,
    `const direct${at} = ${passedOn(asJavaScript(literal), asJavaScript)};`,
    `${sameType(`typeof through${at}`, `typeof direct${at}`)} // ${value}`,
    `type Generic${at}${typeParameters} = ${inAlias(type)};`,
    sameType(`Generic${at}${typeArguments}`, inAlias(asType(literal))),
    ...(spreads ? [`void (${signature} => [...${value}]);`] : []),
  ];
}

test.each(compilers)(
  'every result can be passed on, and is exact on literals, on TypeScript $label',
  async (compiler) => {
    const lines = [imports, ...shareOf(compiler, generics).flatMap(uses)];
    expect(await compileEverywhere(lines.join('\n'), { on: [compiler] })).toStrictEqual({
      [compiler.label]: [],
    });
  },
  compileTimeout,
);

/** A method of an array instantiates the element type again, and compares the two. */
const assignedToItself = ({ signature, value }: Generic) =>
  `void (${signature} => { let all = [${value}]; all = [${value}]; return [0].map(() => ${value}).filter((each) => each); });`;

test.each(compilers)(
  'every generic result is assignable to itself, on TypeScript $label',
  (compiler) => compiles([imports, ...shareOf(compiler, generics).map(assignedToItself)], [compiler]),
  compileTimeout,
);

test.each(thorough)(
  'typefold/strict refuses no generic caller, on TypeScript $label',
  async (compiler) => {
    // With the checks, a generic call is tried on the overloads for plain functions too.
    const overloaded = generics.filter(
      ({ row }) => isExhaustive || /^(Fold|Scan|While|Invoke)</.test(row.inRoot),
    );
    const lines = [imports, ...generics.flatMap(uses), ...overloaded.map(assignedToItself)];
    const errors = await compileEverywhere(lines.join('\n'), { on: [compiler], others: strictChecks });
    // A few of the calls on literals fail, and are rightly refused.
    const isRight = (error: string) => /"(Next|At|record\.Get): .*\n {2}in: const direct/.test(error);
    expect(errors[compiler.label].filter((error) => !isRight(error))).toStrictEqual([]);
  },
  compileTimeout,
);

test(
  'assign, which has no row in the table, gives undefined for a generic iterator',
  () =>
    compiles([
      imports,
      'type Element<It extends t.IteratorAt> = Parameters<typeof t.assign<It>>[1];',
      'void (<It extends t.IteratorAt>(at: It, value: Element<It>): undefined => t.assign(at, value));',
    ]),
  compileTimeout,
);
