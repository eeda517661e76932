import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import type { Properties, Row } from './layer';
import { guessNameColumn, nameText, usableColumns } from './name-column';

export interface NamedLayer {
  column: string | null;
  /** One for each row. */
  names: string[];
}

interface LayerToName {
  name: string;
  rows: Row[];
}

/** The import joins rows of one name, so rows that the file does not name alike never share one. */
export function nameLayers(
  layers: LayerToName[],
  wanted: string | undefined,
  warn: (message: string) => void,
): NamedLayer[] {
  const tables = layers.map(({ rows }) => rows.map(columnsOf));
  const chosen = tables.map((table) =>
    wanted === undefined ? undefined : findColumn(table, wanted),
  );
  if (wanted !== undefined && !chosen.some(Boolean)) {
    const columns = usableColumns(tables.flat()).slice(0, 50).join(', ') || '-';
    throw new Refused('unknown_name_column', { column: wanted, columns });
  }

  const named = layers.map((layer, i) => {
    const table = tables[i] ?? [];
    const column = chosen[i] ?? guessNameColumn(table);
    const names = table.map((row) => (column === null ? '' : nameText(row[column])));
    return { column, names: withBlanksFilled(names, layer.name, warn) };
  });

  const nameSets = named.map(({ names }) => new Set(names));
  const isShared = (name: string) => nameSets.filter((set) => set.has(name)).length > 1;
  return named.map(({ column, names }, i) => ({
    column,
    names: names.map((name) => (isShared(name) ? `${name} (${layers[i]?.name})` : name)),
  }));
}

function columnsOf({ id, properties }: Row): Properties {
  return id === undefined || 'id' in properties ? properties : { ...properties, id };
}

function findColumn(table: Properties[], wanted: string): string | undefined {
  const columns = usableColumns(table);
  const plain = (column: string) => nameText(column).toLowerCase();
  return (
    columns.find((column) => column === wanted) ??
    columns.find((column) => plain(column) === plain(wanted))
  );
}

function withBlanksFilled(
  names: string[],
  layer: string,
  warn: (message: string) => void,
): string[] {
  const count = names.filter((name) => name === '').length;
  if (count > 0) {
    warn(
      t(
        '{count, plural, one {# zone has no name, and is} other {# zones have no name, and are}} named after "{layer}".',
        { count, layer },
      ),
    );
  }
  return names.map((name, i) => name || (names.length === 1 ? layer : `${layer} ${i + 1}`));
}
