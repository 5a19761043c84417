import ts from 'typescript';

export interface Verdict {
  /** What the module's `read` returns. */
  readonly type: string;
  /** The first compile error. */
  readonly error: string | undefined;
}

const MAIN = '/main.ts';
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noUnusedParameters: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  skipLibCheck: true,
  types: [],
};
const IN_FULL =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.InTypeAlias |
  ts.NodeBuilderFlags.MultilineObjectLiterals |
  ts.NodeBuilderFlags.UseSingleQuotesForStringLiteralType |
  ts.NodeBuilderFlags.IgnoreErrors;

/** Compiles one module after another against these files, which are parsed only once. */
export function createChecker(declarations: Record<string, string>): (source: string) => Verdict {
  const files = new Map(Object.entries(declarations));
  let version = 0;
  const service = ts.createLanguageService({
    getCompilationSettings: () => OPTIONS,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/lib.es2023.d.ts',
    getScriptFileNames: () => [MAIN],
    getScriptVersion: (name) => (name === MAIN ? `${version}` : ''),
    getScriptSnapshot: (name) => (files.has(name) ? ts.ScriptSnapshot.fromString(files.get(name) ?? '') : undefined),
    fileExists: (name) => files.has(name),
    readFile: (name) => files.get(name),
  });

  return (source) => {
    files.set(MAIN, source);
    version++;
    const program = service.getProgram();
    const main = program?.getSourceFile(MAIN);
    if (!program || !main) throw new Error('The compiler could not read the chain.');
    const [diagnostic] = [...program.getSyntacticDiagnostics(main), ...program.getSemanticDiagnostics(main)];
    return { type: resultType(program.getTypeChecker(), main), error: diagnostic && sentenceOf(diagnostic) };
  };
}

function resultType(checker: ts.TypeChecker, main: ts.SourceFile): string {
  const read = checker.getSymbolAtLocation(main)?.exports?.get(ts.escapeLeadingUnderscores('read'));
  const result = read && checker.getTypeOfSymbol(read).getCallSignatures()[0]?.getReturnType();
  const node = result && checker.typeToTypeNode(result, main, IN_FULL);
  if (!node) throw new Error('The compiler could not print the type.');
  const printed = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed }).printNode(ts.EmitHint.Unspecified, node, main);
  return printed.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

/** The library puts its own sentence inside the compiler's message, as `Mistake<"…">`. */
function sentenceOf({ messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  const sentence = /Mistake\w*<"((?:[^"\\]|\\.)*)"/.exec(message)?.[1];
  return sentence?.replace(/\\(["\\])/g, '$1') ?? message;
}
