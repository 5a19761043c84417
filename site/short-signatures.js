// The real types of most functions here are machinery for inference, and say little to a reader. This plugin shows the
// short ones of signatures.js in their place, and lists the options of each function on its own page.
import { ArrayType, Comment, Converter, IntrinsicType, ReferenceType, ReflectionKind, UnknownType } from 'typedoc';
import { FUNCTIONS, PARAMETERS } from './signatures.js';

const linkTo = (exported) => ReferenceType.createResolvedReference(exported.name, exported, exported.project);

/** A type from its text. One that starts with the name of an export links to it. */
function typeFrom(text, exports) {
  const [, name, typeArguments, brackets] = /^(\w+)(?:<([^|]*)>)?(\[\])?$/.exec(text) ?? [];
  if (!exports.has(name)) return new UnknownType(text);
  const link = linkTo(exports.get(name));
  if (typeArguments) link.typeArguments = [new IntrinsicType(typeArguments)];
  return brackets ? new ArrayType(link) : link;
}

/** A type that needs no entry: a primitive, or an export without its type arguments. */
function plainType(type) {
  if (type.type === 'intrinsic') return type;
  const isExported = type instanceof ReferenceType && type.reflection && !type.refersToTypeParameter;
  return isExported ? linkTo(type.reflection) : undefined;
}

/** The members of the options are listed below the signature, so it needs only their name, if they have one. */
function optionsType(type) {
  const [first] = type.types ?? [];
  return first ? optionsType(first) : (plainType(type) ?? new UnknownType('object'));
}

/** Gives the names of the parts that it has no short type for. */
function shorten(signature, exports) {
  const entry = FUNCTIONS[`${signature.parent.parent.name}.${signature.name}`] ?? FUNCTIONS[signature.name] ?? {};
  const written = (text) => text && typeFrom(text, exports);
  signature.typeParameters = undefined;
  signature.parameters = signature.parameters?.filter(({ name }) => name !== 'this') ?? [];
  for (const parameter of signature.parameters) {
    const { name, type } = parameter;
    parameter.type =
      name === 'options' ? optionsType(type) : (written(entry[name] ?? PARAMETERS[name]) ?? plainType(type));
  }
  // `deepScan()` without a name waits for its selector, and says so by its own type.
  signature.type =
    signature.type.name === 'DeepScan'
      ? plainType(signature.type)
      : (written(entry.returns) ?? plainType(signature.type));
  return [signature, ...signature.parameters].filter(({ type }) => !type).map(({ name }) => name);
}

/** A Markdown list of the members of a signature's parameter `options`, with their doc comments. */
function optionList(checker, signature) {
  const options = signature.parameters.find(({ name }) => name === 'options');
  if (!options) return undefined;
  const type = checker.getTypeOfSymbol(options);
  const members = (type.isUnion() ? type.types : [type]).flatMap((one) => checker.getApparentType(one).getProperties());
  const descriptions = new Map();
  for (const member of members) {
    const parts = member.getDocumentationComment(checker).map(({ text }) => text);
    if (parts.length) descriptions.set(member.name, parts.join('').replaceAll('\n', ' '));
  }
  return [...descriptions].map(([name, text]) => `- \`${name}\`: ${text}`).join('\n');
}

export function load(app) {
  const optionLists = new Map();
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, reflection, _, signature) => {
    if (signature) optionLists.set(reflection, optionList(checker, signature));
  });

  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    const exports = new Map(project.children.flatMap(({ children }) => children).map((one) => [one.name, one]));
    for (const signature of project.getReflectionsByKind(ReflectionKind.SomeSignature)) {
      const list = optionLists.get(signature);
      if (list) {
        const options = signature.parameters.find(({ name }) => name === 'options');
        options.comment ??= new Comment();
        options.comment.summary.push({ kind: 'text', text: `\n\n${list}` });
      }
      const takesPath = signature.parameters?.some(({ type }) => type.name === 'UncheckedPath');
      const missing = signature.typeParameters?.length || takesPath ? shorten(signature, exports) : [];
      if (missing.length)
        app.logger.warn(`signatures.js has no type for ${missing} of ${signature.getFriendlyFullName()}`);
    }
  });
}
