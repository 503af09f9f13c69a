// Turns the code into JavaScript that tells the runner of each top-level constant and fold.
import ts from 'typescript';
import { hooksName, type Requests } from '../protocol.js';
import { compiled, parses } from './project.js';
import { constantsIn, foldCallIn, namesIn } from './top-level.js';

type Insertion = [position: number, text: string];

function tracing(checker: ts.TypeChecker, constant: ts.VariableDeclaration): Insertion[] {
  const found = foldCallIn(checker, constant);
  if (!found) return [];
  const { name, kind, call } = found;
  return [
    [call.getStart(), `${hooksName}.traced('${name}', '${kind}', `],
    [call.expression.end, ')'],
  ];
}

function reporting(checker: ts.TypeChecker, statement: ts.Statement): Insertion[] {
  const constants = constantsIn(statement);
  const names = constants.flatMap(namesIn).map((name) => name.text);
  if (names.length === 0) return [];
  return [
    [statement.getStart(), `;${hooksName}.computing(${JSON.stringify(names)});`],
    ...constants.flatMap((constant) => tracing(checker, constant)),
    [statement.end, `;${hooksName}.computed([${names.join(', ')}]);`],
  ];
}

export const emit: Requests['emit'] = (text) => {
  const compilation = compiled(text);
  if (!parses(compilation)) return undefined;
  const instrumented = compilation.source.statements
    .flatMap((statement) => reporting(compilation.checker, statement))
    .reduceRight((code, [position, added]) => code.slice(0, position) + added + code.slice(position), text);
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, strict: true };
  return ts.transpileModule(instrumented, { compilerOptions }).outputText;
};
