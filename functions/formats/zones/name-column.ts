import { wordsOf } from '../../../src/domain/streets/words';
import type { Properties } from './layer';

// Headings are matched as lower-case words without accents: "BoroName" is "boro name".
const NAME =
  /name|\b(nm|nam|nom|nome|nombre|naam|navn|namn|nimi|nazwa|nazev|naziv|nev|nume|nama|ad|adi|ten)\b|\b(nom[eb]?|nm|denom|bezeichn|libel|label|title)|назв|наимен|имя|ονομα|名|이름|명칭|اسم|שם|नाम/;
const KIND_OF_ZONE =
  /ward|distri|zon[ae]|boro|bairro|barri|bezirk|stadtteil|quarti|wijk|buurt|sector|neighbo|parish|precinct|suburb|comun|commune|раион/;
const CODE = /\b(id|no|nr|num|cd|cod|ref|key)\b|code|codigo|number|nummer|geoid/;
const ROW_COUNTER =
  /\b(object ?id|o?fid|ogc fid|oid|gid|gml id|cartodb id|global ?id|uuid|index)\b/;
const ABOUT_THE_ZONE =
  /descr|comment|note|remark|addr|contact|phone|mail|source|author|user|editor|creat|updat|date|council+or|officer|mayor|member|colou?r|\b(alt|old|var)/;
const MEASURE =
  /shape|area|leng|perim|flaeche|superf|\b(pop|tot|count\b|lat|lon|lng|[xyz]\b|ha\b|km|sq|acre)/;

/** A cell as a zone's name, or '' when it cannot be one. */
export function nameText(value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'number') return '';
  return String(value)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** The columns that have a value which could be a name, in the file's order. */
export function usableColumns(rows: Properties[]): string[] {
  const columns = new Set<string>();
  for (const row of rows) {
    for (const [column, value] of Object.entries(row)) if (nameText(value)) columns.add(column);
  }
  return [...columns];
}

/** The column that a person would pick: names that tell the rows apart, else numbers that do. */
export function guessNameColumn(rows: Properties[]): string | null {
  const scored = usableColumns(rows).map((column) => ({
    column,
    score: scoreOf(
      column,
      rows.map((row) => nameText(row[column])),
    ),
  }));
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best && best.score > 0 ? best.column : null;
}

function scoreOf(column: string, cells: string[]): number {
  const heading = wordsOf(column.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).join(' ');
  const values = [...new Set(cells)].filter(Boolean);
  const shareOf = (test: (value: string) => boolean) => values.filter(test).length / values.length;
  const wordShare = shareOf(readsAsWords);

  if (shareOf(isNoName) > 0.5) return 0;
  if (wordShare < 0.5 && MEASURE.test(heading) && !NAME.test(heading) && !CODE.test(heading))
    return 0;

  // One value throughout is usually the town's name, and wins only when there is nothing else.
  const isConstant = values.length === 1 && cells.filter(Boolean).length > 1;
  if (isConstant) return NAME.test(heading) ? 0.001 : 0;
  return (values.length / cells.length) * weightOf(heading, wordShare);
}

function weightOf(heading: string, wordShare: number): number {
  if (ROW_COUNTER.test(heading)) return 0.2;
  if (ABOUT_THE_ZONE.test(heading)) return 0.1 + wordShare / 2;

  const isPlainName = NAME.exec(heading)?.[0] === heading;
  const nameWeight = NAME.test(heading) ? 1 + 2 * wordShare + Number(isPlainName) : 0;
  const kindWeight = KIND_OF_ZONE.test(heading) ? 0.75 : 0;
  const codeWeight = CODE.test(heading) ? 0.5 - wordShare : 0;
  return 1 + 2 * wordShare + nameWeight + kindWeight + codeWeight;
}

/** "Ward 7" and "北区" do. "E05000026" and "s_wfs.F176__1" do not. */
function readsAsWords(value: string): boolean {
  const isCode = !value.includes(' ') && /[\d_]/.test(value) && /^[ -~]*$/.test(value);
  return /\p{L}/u.test(value) && !isCode;
}

/** Fractions, dates, links, colours and whole paragraphs. */
function isNoName(value: string): boolean {
  return (
    value.length > 120 ||
    /^-?\d+\.\d{3}|^\d{4}[-/]\d\d[-/]\d\d|:\/\/|^#[\da-f]{3,8}$|^</i.test(value)
  );
}
