/** A download as a page that opens anywhere. Fields are named after their keys, and ids left out. */
import { escapeUTF8 } from 'entities';
import { t } from '../../../src/domain/language/translate';
import { htmlPage, paragraph } from '../mail/html';
import { isTimeKey, type Part } from './gather';

interface Setting {
  townName: string;
  timeZone: string;
  /** By photo id, its name in the archive. */
  photoNames: ReadonlyMap<string, string>;
}

export function readablePage(
  parts: readonly Part[],
  { townName, timeZone, photoNames }: Setting,
): string {
  const times = new Intl.DateTimeFormat('en-GB', {
    year: 'numeric',
    month: 'long',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
    timeZone,
  });

  function show(key: string, value: unknown): string {
    if (value === null || value === undefined) return '';
    if (typeof value === 'boolean') return value ? t('Yes') : t('No');
    if (typeof value === 'number') return isTimeKey(key) ? times.format(value) : String(value);
    if (Array.isArray(value))
      return value
        .map((each) => show(key, each))
        .filter(Boolean)
        .join('<br>');
    if (typeof value !== 'object') return escapeUTF8(String(value));

    const { id, lat, lon } = value as { id?: string; lat?: number; lon?: number };
    const photo = photoNames.get(id ?? '');
    if (photo) return `<img src="${photo}" alt="${t('Your photo')}" style="max-width:100%">`;
    return lat !== undefined && lon !== undefined
      ? show(key, `${lat.toFixed(6)}, ${lon.toFixed(6)}`)
      : fieldsOf(value);
  }

  function fieldsOf(item: object): string {
    const rows = Object.entries(item).flatMap(([key, value]) => {
      const shown = /^(v|id)$|Ids?$/.test(key) ? '' : show(key, value);
      return shown
        ? `<dt><b>${escapeUTF8(labelOf(key))}</b></dt><dd style="white-space:pre-wrap">${shown}</dd>`
        : [];
    });
    return rows.length > 0 ? `<dl>${rows.join('')}</dl>` : '';
  }

  return htmlPage(townName, t('Your data'), [
    paragraph(
      t(
        'The file data.json beside this page holds the same for programs to read, with your notices and everything exactly as you sent it.',
      ),
    ),
    ...parts
      .filter(({ isTechnical }) => !isTechnical)
      .map(
        ({ heading, items }) =>
          `<h2>${escapeUTF8(heading)}</h2>${items.map(fieldsOf).join('<hr>')}`,
      ),
  ]);
}

/** `isPrivate` reads "Private", and `madeAt` "Made". */
function labelOf(key: string): string {
  if (key === 'at') return t('When');
  if (key === 'type') return t('What');
  const words = key
    .replace(/^is(?=[A-Z])|(?<=.)At$/g, '')
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
