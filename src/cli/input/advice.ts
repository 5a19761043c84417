// What a file that is not JSON seems to be, and what to do about it.

import { resolve } from 'node:path';
import type { ReasonKind } from '../../engine/errors/reason.js';

const JSONC_NAME = /(?:\.jsonc|[/\\][tj]sconfig[^/\\]*\.json|[/\\]\.vscode[/\\].*)$/i;

export const isJsoncByName = (file: string): boolean =>
  file !== '-' && JSONC_NAME.test(resolve(file).replace(/\.gz$/, ''));

export const isLinesByName = (file: string): boolean =>
  /\.(?:jsonl|jsonlines|ndjson|log)(?:\.\d+)?(?:\.gz)?$/i.test(file);

/** By their first bytes in hexadecimal. */
const PACKED = [
  ['28b52ffd', 'Zstandard', 'zstd -dc'],
  ['425a68', 'bzip2', 'bzip2 -dc'],
  ['fd377a585a00', 'xz', 'xz -dc'],
  ['504b0304', 'a ZIP archive', 'unzip -p'],
] as const;

/** After any comments: a document marker, a directive, `name: …` or `- …`. */
const YAML_START = /^(?:[ \t]*(?:#.*)?\r?\n)*(?:---|%YAML|[A-Za-z_][\w./-]*:(?:\s|$)|- )/;

function textOf(head: Buffer): string {
  // Only ASCII matters here, so this serves for UTF-16 too.
  return head.toString('latin1').replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, '');
}

/** `head` is the start of the content. */
export function looksLikeLines(file: string, head: Buffer): boolean {
  if (isLinesByName(file)) return true;
  const lines = textOf(head).replaceAll('\x1e', '').trim().split('\n');
  return lines.length > 1 && lines[0]?.trim() !== '[' && lines.some((line) => /^[[{].*[\]}]\r?$/.test(line));
}

/** `kind` is that of the `InvalidJsonError`. */
export function adviceFor(kind: ReasonKind | undefined, file: string, head: Buffer): string | undefined {
  const packed = PACKED.find(([magic]) => head.toString('hex', 0, 6).startsWith(magic));
  if (packed) return `This is ${packed[1]}, and only gzip is unpacked. Use: ${packed[2]} FILE | tjp QUERY`;
  const hasLines = looksLikeLines(file, head);
  if (/\.ya?ml(?:\.gz)?$/i.test(file) || (!hasLines && YAML_START.test(textOf(head))))
    return 'This looks like YAML, which tjp does not read. Convert it first, as in: yq -o=json FILE | tjp QUERY';
  if (kind === 'json-comment' || kind === 'json-trailing-comma')
    return 'To allow comments and trailing commas, pass --jsonc';
  const skip = 'To pass over bad lines, use --skip-invalid';
  if (kind === 'json-bare-word')
    return `Have the program that wrote it write null or a string there${hasLines ? `. ${skip}` : ''}`;
  // The cure for another encoding is in the message. Skipping would lose each record that has an accent.
  return hasLines && kind !== 'json-encoding' ? skip : undefined;
}
