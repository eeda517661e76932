import type { PublicCase } from '../../../src/domain/cases/view-types';
import { titleOf, type CaseNews } from '../../../src/domain/following/case-news';
import type { Category } from '../../../src/domain/town/category';
import { writeXml, type XmlNode } from '../../formats/cap/write-xml';

export const ATOM_TYPE = 'application/atom+xml';

export interface Entry {
  view: PublicCase;
  news: CaseNews;
}

export interface Listing {
  publicUrl: string;
  path: string;
  title: string;
  townName: string;
  categories: readonly Category[];
  /** Newest first. */
  entries: Entry[];
}

/** RFC 4287, with each entry's place as a GeoRSS point. An empty feed is dated 1970. */
export function writeAtom(listing: Listing): string {
  const { publicUrl, path, title, townName, entries } = listing;
  const elements: XmlNode[] = [
    ['id', publicUrl + path],
    ['title', title],
    ['updated', new Date(entries[0]?.news.at ?? 0).toISOString()],
    ['author', [['name', townName]]],
    ['link', [], { rel: 'self', type: ATOM_TYPE, href: publicUrl + path }],
    ['link', [], { rel: 'alternate', type: 'text/html', href: `${publicUrl}/nearby` }],
    ...entries.map((entry) => entryOf(entry, listing)),
  ];
  const namespaces = {
    xmlns: 'http://www.w3.org/2005/Atom',
    'xmlns:georss': 'http://www.georss.org/georss',
  };
  return writeXml(['feed', elements, namespaces]);
}

function entryOf({ view, news }: Entry, { publicUrl, categories }: Listing): XmlNode {
  const href = `${publicUrl}/nearby/${view.id}`;
  const category = categories.find(({ id }) => id === view.categoryId)?.name;
  const title = [titleOf(news.step, category, news.stepName), view.address || view.zoneName];
  return [
    'entry',
    [
      ['id', `${href}#${news.id}`],
      ['title', title.filter(Boolean).join(', ')],
      ['updated', new Date(news.at).toISOString()],
      ['link', [], { rel: 'alternate', type: 'text/html', href }],
      ['summary', news.text || null, { type: 'text' }],
      ['georss:point', `${view.position.lat} ${view.position.lon}`],
    ],
  ];
}
