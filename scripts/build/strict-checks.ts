// Gives each public function the checks of `typefold/strict`, which follow from its signature.
// See src/kernel/operation/strict.ts.
import { posix } from 'node:path';
import ts from 'typescript';
import { operationsIn } from '../generate/operations.js';
import { layers } from '../layers.js';

/** A failure is what this is for. */
const unchecked = ['fail'];

/** These take an expression, in which a placeholder is at home. */
const takeExpressions = ['applyIf', 'assertExact', 'cond', 'create', 'orElse', 'outer', 'protect', 'valid'];

/** The operation's name in messages, by the file and the name of its function. */
const operationNames = new Map(
  layers.flatMap((layer) =>
    operationsIn(layer).flatMap(({ fullName, value }) =>
      value ? [[`${value.module} ${value.name}`, fullName] as const] : [],
    ),
  ),
);

type Edit = [at: number, text: string];

const constraintsOf = (signature: ts.FunctionDeclaration) =>
  (signature.typeParameters ?? []).map(
    ({ name, constraint }) => [name.text, constraint?.getText() ?? ''] as const,
  );

/** As the lambda of `groupBy` has to give a key. */
const hasToGiveAKind = (constraint: string) => /^Operation<\[ElementOf<\w+>\], /.test(constraint);

function failureOnOneElement(signature: ts.FunctionDeclaration, sequence: string, lambda: string): string {
  const result = signature.type?.getText().replace(`<${sequence},`, `<[ElementOf<${sequence}>],`);
  return `($mistakes.IsLambdaOverArray<${sequence}, ${lambda}> extends true ? $strict.FailureIn<${result}> : never)`;
}

function mistakesIn(signature: ts.FunctionDeclaration, operation: string): string[] {
  const constraints = constraintsOf(signature);
  const named = (wanted: string) =>
    constraints.filter(([, constraint]) => constraint === wanted).map(([name]) => name);
  const [sequence] = named('Sequence');
  const data = takeExpressions.includes(signature.name?.text ?? '') ? [] : named('Value');

  const lambdas = constraints.flatMap(([name, constraint]) => {
    if (hasToGiveAKind(constraint)) return [];
    const [, kind, args] = /^(Operation|Predicate)<(\[ElementOf<.*?\])/.exec(constraint) ?? [];
    if (args) return `${name}, ${args}${kind === 'Predicate' ? `, '${operation}'` : ''}`;
    if (constraint !== 'Lambda' || !data.includes('State')) return [];
    return `${name}, [State, ${operation.includes('Iter') ? '$iterator.IteratorAt' : '$read.ElementOf'}<${sequence}>]`;
  });
  return [
    ...data.map((name) => `$mistakes.PlaceholderAsData<${name}, '${operation}'>`),
    ...(sequence ? lambdas.map((lambda) => `$mistakes.FailsOnEveryElement<${sequence}, ${lambda}>`) : []),
    ...constraints
      .filter(([, constraint]) => hasToGiveAKind(constraint))
      .map(([name]) => failureOnOneElement(signature, sequence, name)),
  ];
}

const resultName = (signature?: ts.FunctionDeclaration) => signature?.type?.getText().split('<')[0];

function check(signature: ts.FunctionDeclaration, operation: string, next?: ts.FunctionDeclaration): Edit[] {
  const { type, parameters } = signature;
  if (!type || !signature.typeParameters || !ts.isTypeReferenceNode(type) || !type.typeArguments) return [];
  const mistakes = mistakesIn(signature, operation);
  const refusing = `$strict.Refusing<${type.getText()}, ${mistakes.join(' | ') || 'never'}>`;
  // Of two overloads that would say the same, the second does.
  if (
    resultName(next) === resultName(signature) &&
    next?.parameters.at(-1)?.name.getText() === parameters.at(-1)?.name.getText()
  ) {
    return [[parameters[parameters.length - 1].end, `, ...rest: $strict.PassedOver<${refusing}>`]];
  }
  // Before the compiler has looked at a plain callback, it tries the call with the callback's constraint in its place.
  const [callback] = constraintsOf(signature)
    .filter(([, constraint]) => /^(Operation|Predicate|Lambda)\b/.test(constraint))
    .map(([name]) => name);
  const checked = callback ? `($fn.Lambda extends ${callback} ? unknown : ${refusing})` : refusing;
  const own = parameters.find(({ name }) => name.getText() === 'this');
  return [own ? [own.end, ` & ${checked}`] : [parameters.pos, `this: ${checked}, `]];
}

const withEdits = (text: string, edits: Edit[], offset = 0) =>
  edits
    .toSorted(([a], [b]) => b - a)
    .reduce((edited, [at, added]) => edited.slice(0, at - offset) + added + edited.slice(at - offset), text);

const functionsAmong = ({ parameters }: ts.FunctionDeclaration) =>
  parameters.flatMap(({ type }) => (type && /=>|^Reducer</.test(type.getText()) ? [type] : []));

/** Keeps lambdas out of an overload for plain functions, by the last parameters `rest`. */
function passOverLambdas(signature: ts.FunctionDeclaration, rest: string): Edit[] {
  const { parameters, typeParameters } = signature;
  const functions = functionsAmong(signature);
  if (functions.length === 0 || !typeParameters) return [];
  const names = functions.map((_, at) => `Given${at + 1}`);
  return [
    [typeParameters[typeParameters.length - 1].end, names.map((name) => `, ${name} = unknown`).join('')],
    // Of two edits at one place, the earlier ends up last.
    [parameters[parameters.length - 1].end, `, ...rest: $mistakes.${rest}<${names.join(', ')}>`],
    ...functions.flatMap((type, at): Edit[] => [
      [type.getStart(), '('],
      [type.end, `) & $mistakes.Noted<${names[at]}>`],
    ]),
  ];
}

const withoutInferringState = (node: ts.Node) =>
  Array.from(node.getText().matchAll(/\bState\b/g)).flatMap(({ index }): Edit[] => [
    [node.getStart() + index, 'NoInfer<'],
    [node.getStart() + index + 'State'.length, '>'],
  ]);

/** If an overload's plain function gives the next state, a copy for generic functions goes before it. */
function forPlainFunctions(signature: ts.FunctionDeclaration, checks: Edit[]): Edit[] {
  const functions = functionsAmong(signature);
  if (!signature.type || !functions.some((type) => /^Reducer<|=> State$/.test(type.getText())))
    return passOverLambdas(signature, 'UnlessLambdas');
  const delayed: Edit[] = [
    [signature.type.getStart(), '$mistakes.Delayed<'],
    [signature.type.end, ', Given1>'],
  ];
  const edits = [
    ...checks,
    ...passOverLambdas(signature, 'OnlyIfGeneric'),
    ...functions.flatMap(withoutInferringState),
    ...delayed,
  ];
  return [
    [signature.pos, withEdits(signature.getFullText(), edits, signature.pos)],
    ...passOverLambdas(signature, 'UnlessGeneric'),
    // A generic call with a lambda is tried here too, and inferring from its result to a computed one may never end.
    ...(resultName(signature) === 'Transform' ? delayed : []),
  ];
}

/** The declarations of `module`, a path from src without its extension, with the checks. */
export function withStrictChecks(declarations: string, module: string): string {
  const functions = ts
    .createSourceFile(module, declarations, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isFunctionDeclaration);
  const edits = functions.flatMap((signature) => {
    const name = signature.name?.text ?? '';
    const operation = operationNames.get(`${module} ${name}`);
    if (!operation || unchecked.includes(name)) return [];
    const overloads = functions.filter((other) => other.name?.text === name);
    const [first, next] = [overloads[0], overloads.at(overloads.indexOf(signature) + 1)];
    const takesLambdasFirst =
      signature !== first &&
      constraintsOf(first).some(([, constraint]) => /Lambda>?$/.test(constraint)) &&
      first.type?.getText().includes('Called<');
    const checks = check(signature, operation, next);
    return takesLambdasFirst ? [...checks, ...forPlainFunctions(signature, checks)] : checks;
  });
  return withImports(withEdits(declarations, edits), module);
}

/** Turns each `$file.Name` into an import. */
function withImports(text: string, module: string): string {
  const files = {
    strict: 'kernel/operation/strict',
    mistakes: 'lambda/mistakes',
    fn: 'lambda/fn',
    read: 'kernel/sequence/read',
    iterator: 'kernel/sequence/iterator',
  };
  const imports = Object.entries(files).flatMap(([key, file]) => {
    const names = new Set(
      Array.from(text.matchAll(new RegExp(`\\$${key}\\.(\\w+)`, 'g')), ([, name]) => name),
    );
    const path = `./${posix.relative(posix.dirname(module), file)}.js`;
    return Array.from(names, (name) => `import type { ${name} as $${name} } from '${path}';\n`);
  });
  return imports.join('') + text.replace(/\$[a-z]+\./g, '$$');
}
