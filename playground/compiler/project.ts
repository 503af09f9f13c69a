// A project of one file, which has typefold installed.
import ts from 'typescript';

export const mainFile = '/main.ts';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.webworker.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  strict: true,
  skipLibCheck: true,
};

const files = new Map(Object.entries(DECLARATIONS)).set(mainFile, '');
let version = 0;

const fileSystem = {
  fileExists: (path: string) => files.has(path),
  readFile: (path: string) => files.get(path),
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib.d.ts',
  useCaseSensitiveFileNames: () => true,
};

const service = ts.createLanguageService({
  ...fileSystem,
  getCompilationSettings: () => options,
  getProjectVersion: () => String(version),
  getScriptFileNames: () => [mainFile],
  getScriptVersion: (path) => String(path === mainFile ? version : 0),
  getScriptSnapshot(path) {
    const text = files.get(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
});

export function serviceFor(text: string): ts.LanguageService {
  if (text !== files.get(mainFile)) {
    files.set(mainFile, text);
    version++;
  }
  return service;
}

export interface Compilation {
  program: ts.Program;
  checker: ts.TypeChecker;
  source: ts.SourceFile;
}

function compilationOf(program: ts.Program): Compilation {
  return { program, checker: program.getTypeChecker(), source: program.getSourceFile(mainFile)! };
}

/** The language service's own compilation, whose checker remembers earlier requests. */
export function compiled(text: string): Compilation {
  return compilationOf(serviceFor(text).getProgram()!);
}

const resolutions = ts.createModuleResolutionCache('/', (path) => path, options);

/** A compilation whose checker has computed nothing yet. Only the parsed declarations are reused. */
export function compiledAfresh(text: string, besides = new Map<string, string>()): Compilation {
  const parsed = service.getProgram()!;
  const host: ts.CompilerHost = {
    ...fileSystem,
    getCanonicalFileName: (path) => path,
    getNewLine: () => '\n',
    writeFile() {},
    getModuleResolutionCache: () => resolutions,
    resolveModuleNameLiterals: (names, from) =>
      names.map((name) => ts.resolveModuleName(name.text, from, options, fileSystem, resolutions)),
    getSourceFile(path, settings) {
      if (path === mainFile) return ts.createSourceFile(path, text, settings, true);
      const other = besides.get(path) ?? files.get(path);
      if (other === undefined) return undefined;
      return parsed.getSourceFile(path) ?? ts.createSourceFile(path, other, settings);
    },
  };
  return compilationOf(ts.createProgram([mainFile, ...besides.keys()], options, host));
}

export function parses({ program, source }: Compilation): boolean {
  return program.getSyntacticDiagnostics(source).length === 0;
}
