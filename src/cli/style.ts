import type { Place } from '../engine/json/outline.js';
import type { Layout } from './layout.js';

/** How the text of one JSON value is laid out, so that what is added can look the same. */
export class Style {
  private readonly lineEnd: string;
  private readonly indent: string;
  private readonly colon: string;

  constructor(private readonly text: string) {
    const [, lineEnd = '', indent = ''] = /(\r\n|\r|\n)([ \t]*)[^ \t\r\n]/.exec(text) ?? [];
    this.lineEnd = lineEnd;
    this.indent = indent;
    this.colon = lineEnd || /"[:,] /.test(text) ? ': ' : ':';
  }

  ofRoot(): Layout {
    return this.layoutOf(this.lineEnd, this.colon);
  }

  /** The layout of a container's children: on lines of their own, if those that it has are. */
  inside({ start, children }: Place<unknown>): Layout {
    const [previous, last = previous] = children.slice(-2);
    if (!previous || !last) return this.layoutOf(this.lineEnd && this.newlineAt(start) + this.indent, this.colon);
    const gap = this.text.slice(last === previous ? start : previous.end, last.nameStart);
    const newline = /(?:\r\n|\r|\n)[ \t]*$/.exec(gap)?.[0] ?? '';
    const colon = this.text.slice(last.nameEnd, last.start);
    const layout = this.layoutOf(newline, /^ ?: ?$/.test(colon) ? colon : this.colon);
    return newline || last === previous ? layout : { ...layout, comma: gap.endsWith(' ') ? ', ' : ',' };
  }

  /** A line end, and the indent of the line that an offset is on. */
  newlineAt(offset: number): string {
    const indent = /[ \t]*/y;
    indent.lastIndex = this.text.lastIndexOf(this.lineEnd.slice(-1), offset) + 1;
    return this.lineEnd + indent.exec(this.text)?.[0];
  }

  private layoutOf(newline: string, colon: string): Layout {
    return { newline, indent: newline && this.indent, colon, comma: !newline && colon.endsWith(' ') ? ', ' : ',' };
  }
}
