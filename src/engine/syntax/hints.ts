/** The standard spelling of a common mistake at this offset, if it looks like one. */
export function hintFor(query: string, offset: number): string | undefined {
  // The text nearby, with \0 at the point of failure.
  const near = `${query.slice(Math.max(0, offset - 60), offset)}\0${query.slice(offset, offset + 60)}`;
  if (!offset) return 'Write $ first, as in $.a[0]';
  if (/\0=~/.test(near)) return 'Write search(@.a, "pattern") or match(@.a, "pattern")';
  if (/\0(?:[!=]==|=[^=])/.test(near)) return 'Write == or != to compare';
  if (/\[\s*\0\(/.test(near)) return 'Write [-1] for [(@.length-1)], and [?…] for a filter';
  const name = /(?:\.|\[(?=\0[a-z_]))([\p{L}\w]*\0[\p{L}\w\-@$:/#]+)/iu.exec(near)?.[1]?.replace('\0', '');
  return name && `Write ${/^\d+$/.test(name) ? `[${name}] or ` : ''}["${name}"]`;
}
