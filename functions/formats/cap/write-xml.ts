/** An element: its name, its text or children, and its attributes. One without content is left out. */
export type XmlNode = [
  name: string,
  content: string | readonly XmlNode[] | null | undefined,
  attributes?: Record<string, string>,
];

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** What XML 1.0 cannot hold even as a character reference. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function writeXml(root: XmlNode): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${writeElement(root, '')}`;
}

function writeElement([name, content, attributes = {}]: XmlNode, indent: string): string {
  if (content === null || content === undefined) return '';

  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
  const start = `${indent}<${name}${pairs.join('')}`;
  if (content.length === 0) return `${start}/>\n`;
  if (typeof content === 'string') return `${start}>${escape(content)}</${name}>\n`;

  const children = content.map((child) => writeElement(child, `${indent}  `));
  return `${start}>\n${children.join('')}${indent}</${name}>\n`;
}

function escape(text: string): string {
  return text.replace(FORBIDDEN, ' ').replace(/[&<>"\r]/g, (each) => ESCAPES[each] ?? each);
}
