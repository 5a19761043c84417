// The types of most functions here are machinery for inference, and say little to a reader. This plugin shows such a
// type as "…", and lists the options of each function on its own page.
import { ArrayType, Comment, Converter, ReferenceType, ReflectionKind, UnknownType } from 'typedoc';

function shortened(type) {
  if (type instanceof ArrayType) return new ArrayType(shortened(type.elementType));
  const isExported = type instanceof ReferenceType && type.reflection && !type.refersToTypeParameter;
  if (isExported) return ReferenceType.createResolvedReference(type.name, type.reflection, type.reflection.project);
  return type.type === 'intrinsic' ? type : new UnknownType('…');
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
    for (const signature of project.getReflectionsByKind(ReflectionKind.SomeSignature)) {
      const list = optionLists.get(signature);
      if (list) {
        const options = signature.parameters.find(({ name }) => name === 'options');
        options.comment ??= new Comment();
        options.comment.summary.push({ kind: 'text', text: `\n\n${list}` });
      }
      if (!signature.typeParameters?.length) continue;
      signature.typeParameters = undefined;
      signature.parameters = signature.parameters?.filter(({ name }) => name !== 'this');
      for (const typed of [signature, ...(signature.parameters ?? [])]) typed.type = shortened(typed.type);
    }
  });
}
