// Writes an exercise's checks as code.
import type { Exercise } from './exercise.js';

// Boxed, because the type that the compiler gives after an error would otherwise match everything.
const sameness = [
  'interface Boxed<in out X> { content: X }',
  'type Same<A, B> = (<T>() => T extends Boxed<A> ? 1 : 0) extends <T>() => T extends Boxed<B> ? 1 : 0 ? true : false;',
];

export const actualName = (index: number) => `__actual${index}`;
export const expectedName = (index: number) => `__expected${index}`;

/**
 * The lines of a module that ends with one line for each check, which compiles only if the check passes. It stands
 * apart from the learner's module, where a comment or a declaration could turn the checks off.
 */
export function checkingLines({ start, imports, checks }: Exercise, learnersModule: string): string[] {
  const names = [...start.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
  const lines = checks.map(({ kind, expression, expected }, index) => {
    const name = actualName(index);
    const [keyword, type] = kind === 'type' ? ['type', name] : ['const', `typeof ${name}`];
    return `${keyword} ${name} = ${expression}; true satisfies Same<${type}, ${expected}>;`;
  });
  return [`import { ${names.join(', ')} } from '${learnersModule}';`, ...imports, ...sameness, ...lines];
}

/** The learner's code, followed by two constants for each check of a value. */
export function withValueChecks({ checks }: Exercise, code: string): string {
  const constants = checks.flatMap(({ kind, expression, expected }, index) =>
    kind === 'value' ?
      [`const ${actualName(index)} = ${expression};`, `const ${expectedName(index)} = ${expected};`]
    : [],
  );
  return [code, ';', ...constants].join('\n');
}
