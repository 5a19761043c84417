// What this site needs beyond TypeDoc's options.
import { Converter, JSX, PageEvent, ReflectionKind } from 'typedoc';

/** A guide is named by its first heading, which the theme then shows as the page's title. */
function nameByHeading(document) {
  const [first] = document.content;
  const [line, heading] = /^# (.*)\n/.exec(first.text);
  document.name = heading;
  document.content[0] = { ...first, text: first.text.slice(line.length) };
}

/** Members that are named by a symbol exist only for the compiler. */
function removeHiddenMembers(project) {
  for (const property of project.getReflectionsByKind(ReflectionKind.Property))
    if (property.name.startsWith('[')) project.removeReflection(property);
}

/** What the doc comments of an export lack. TypeDoc itself checks only that there is a comment. */
function gapsIn(exported) {
  const comments = [exported, ...(exported.signatures ?? [])].flatMap(({ comment }) => comment ?? []);
  const gaps = comments.some((comment) => comment.getTag('@example')) ? [] : ['@example'];
  for (const { comment, parameters, type } of exported.kindOf(ReflectionKind.Function) ? exported.signatures : []) {
    if (type.name !== 'void' && !comment?.getTag('@returns')) gaps.push('@returns');
    if (!comment?.getTag('@throws')) gaps.push('@throws');
    for (const parameter of parameters ?? []) if (!parameter.comment) gaps.push(`@param ${parameter.name}`);
  }
  return gaps;
}

/** TypeDoc leaves code out of a heading's text, so here the code becomes text between two tags. */
export function keepCodeInHeadings(parser) {
  parser.core.ruler.push('code_in_headings', ({ tokens, Token }) => {
    const tokenOf = (type, content) => Object.assign(new Token(type, '', 0), { content });
    const asText = ({ content }) => [
      tokenOf('html_inline', '<code>'),
      tokenOf('text', content),
      tokenOf('html_inline', '</code>'),
    ];
    for (const heading of tokens.filter((_, position) => tokens[position - 1]?.type === 'heading_open'))
      heading.children = heading.children.flatMap((part) => (part.type === 'code_inline' ? asText(part) : part));
  });
}

export const PICTURE = /\.(?:png|svg)$/;

/** Hands the menu and the search to the scripts in browser/, and links to the files that build.js makes readable. */
const withOwnControls = (html) =>
  html
    .replace(
      /<a href="#" (class="tsd-widget menu" id="tsd-toolbar-menu-trigger") data-toggle="menu"(.*?)<\/a>/,
      '<button $1 aria-expanded="false"$2</button>',
    )
    .replace(
      /<script async src="([^"]*)search\.js" id="tsd-search-script"><\/script>/,
      '<script type="module" src="$1search.js" id="tsd-search-script"></script><script type="module" src="$1menu.js"></script>',
    )
    .replace(/(?<=href="(?:\.\.\/)*media\/)[^"#]+/g, (name) => (PICTURE.test(name) ? name : `${name}.txt`));

export function load(app) {
  app.renderer.on(PageEvent.END, (page) => {
    page.contents = withOwnControls(page.contents);
  });

  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const document of project.documents) nameByHeading(document);
    removeHiddenMembers(project);
  });

  app.on('validateProject', (project) => {
    for (const exported of project.children.flatMap((entryPoint) => entryPoint.children)) {
      const gaps = gapsIn(exported);
      if (gaps.length) app.logger.warn(`${exported.getFriendlyFullName()} has no ${gaps.join(', ')}`);
    }
  });

  // The option `sidebarLinks` takes only absolute addresses, and the site must work from any folder.
  app.renderer.hooks.on('sidebar.begin', (context) =>
    JSX.createElement(
      'nav',
      { class: 'tsd-navigation' },
      JSX.createElement('a', { href: context.relativeURL('playground/index.html') }, 'Playground'),
    ),
  );
}
