import type { Element } from '@xmldom/xmldom';
import type { CapMessage, FeedEntry } from './cap-message';
import { childrenOf, contentOf, findAll, parseRoot, textOf } from './elements';
import { readAlerts } from './read-alert';

const MAX_TITLE_CHARACTERS = 200;

/** The entries of an Atom feed, or the items of an RSS one. */
export function readEntries(feed: Element, entryName: 'entry' | 'item'): FeedEntry[] {
  return findAll(feed, entryName).map((entry) => {
    const id = textOf(entry, 'id') ?? textOf(entry, 'guid');
    const updated = textOf(entry, 'updated') ?? textOf(entry, 'pubDate') ?? textOf(entry, 'date');
    const title = textOf(entry, 'title') ?? id ?? '';
    const link = linkOf(entry);

    return {
      title: title.replace(/\s+/g, ' ').slice(0, MAX_TITLE_CHARACTERS),
      stamp: `${link} ${contentOf(entry)}`,
      updatedAt: Date.parse(updated ?? '') || null,
      link,
      readMessages: () => embeddedIn(entry),
    };
  });
}

/** As elements, or as escaped text. */
function embeddedIn(entry: Element): CapMessage[] {
  const escaped = ['content', 'encoded', 'description']
    .flatMap((name) => textOf(entry, name) ?? [])
    .filter((text) => /^(<\?xml[^>]*>\s*)?<(\w+:)?alert[\s>]/.test(text))
    .slice(0, 1);
  return [entry, ...escaped.map(parseRoot)].flatMap(readAlerts);
}

/** An entry often links to a web page too, so the link that most looks like CAP is taken. */
function linkOf(entry: Element): string | null {
  const links = ['link', 'enclosure', 'content'].flatMap((name) =>
    childrenOf(entry, name).flatMap((link) => {
      const attribute = ['href', 'url', 'src'].map((each) => link.getAttribute(each)).find(Boolean);
      const address = attribute?.trim() ?? (name === 'link' ? contentOf(link) : '');
      return address ? [{ address, score: scoreOf(address, link.getAttribute('type') ?? '') }] : [];
    }),
  );
  return links.sort((a, b) => b.score - a.score)[0]?.address ?? null;
}

function scoreOf(address: string, type: string): number {
  if (/cap\+xml|common-alerting-protocol/i.test(type)) return 3;
  if (/^(text|application)\/xml/i.test(type) || /\.(cap|xml)(\?|$)/i.test(address)) return 2;
  return type === '' || /json/i.test(type) ? 1 : 0;
}
