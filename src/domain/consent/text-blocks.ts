export type Block =
  { type: 'heading' | 'paragraph'; text: string } | { type: 'list'; items: string[] };

const HEADING = /^#{1,6}\s+(.+)$/;
/** The bullets that people type, and those that come with text pasted from a word processor. */
const BULLET = /^(?:[-*–]\s+|[•·▪◦\uf0b7]\s*)(.+)$/;

/** A text as an admin types it: headings after `#`, lists after `-`, and all else as it stands. */
export function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  let isAfterGap = true;

  for (const line of text.split(/\r\n?|\n/).map((each) => each.trim())) {
    const [, heading] = HEADING.exec(line) ?? [];
    const [, item] = BULLET.exec(line) ?? [];
    const last = blocks.at(-1);

    if (heading) blocks.push({ type: 'heading', text: heading });
    else if (item && last?.type === 'list') last.items.push(item);
    else if (item) blocks.push({ type: 'list', items: [item] });
    else if (line && !isAfterGap && last?.type === 'paragraph') last.text += `\n${line}`;
    else if (line) blocks.push({ type: 'paragraph', text: line });
    isAfterGap = line === '';
  }
  return blocks;
}
