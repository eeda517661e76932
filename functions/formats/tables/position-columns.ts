import { plainHeading } from './headings';

/** Either `lat` and `lon`, which also stand for north and east on a grid, or a `point` with both. */
export interface PositionColumns {
  lat?: string;
  lon?: string;
  point?: string;
}

/** North, then east. Best first. */
const PAIRS: [RegExp, RegExp][] = [
  [
    /\b(lat|latitude?|latitudine|breite|breitengrad|breedtegraad|enlem|широта)\b|緯度|纬度|위도/,
    /\b(lon|lng|long|longitude?|longitudine|lange|laenge|langengrad|lengtegraad|boylam|долгота)\b|経度|经度|經度|경도/,
  ],
  [/^y ?(gcs)? ?wgs ?84$|^wgs ?84 ?y$/, /^x ?(gcs)? ?wgs ?84$|^wgs ?84 ?x$/],
  [/\b(northing|north|hochwert|norte)\b/, /\b(easting|east|rechtswert|este|leste)\b/],
  [/\by\b|^(coord|linref|utm|pos)y$|^ycoord/, /\bx\b|^(coord|linref|utm|pos)x$|^xcoord/],
];

const POINT =
  /\b(wkt|geom|geometry|geo ?point|point|coords?|coordinates|coordenadas|coordonnees|koordinaten|position|(geo)?location|gps|lat(itude)? ?(lon|lng|long|longitude)|(lon|lng|long|longitude) ?lat(itude)?)\b/;

/** For a whole heading without its spaces, best first. */
export const ADDRESS_HEADINGS = [
  /^((street|servicerequest|request|report|case|issue|ticket|incident|problem|complaint|sr)?address(string)?|endereco|direccion|adresse|logradouro)$/,
  /^(location|locationname|street|local)$/,
];

export function hasAddressHeading(headings: string[]): boolean {
  return headings.some((heading) => {
    const letters = plainHeading(heading).replaceAll(' ', '');
    return ADDRESS_HEADINGS.some((pattern) => pattern.test(letters));
  });
}

/** What the headings suggest. The cells have the last word. */
export function positionCandidates(headings: string[]): PositionColumns[] {
  const columns = headings
    .map((heading) => ({ heading, plain: plainHeading(heading) }))
    .sort((a, b) => a.plain.length - b.plain.length);
  const fitting = (wanted: RegExp, unwanted?: RegExp): string[] =>
    columns
      .filter(({ plain }) => wanted.test(plain) && !unwanted?.test(plain))
      .map(({ heading }) => heading);

  const pairs = PAIRS.flatMap(([north, east]) => {
    const easts = fitting(east, north);
    return fitting(north, east).flatMap((lat, at) => (easts[at] ? { lat, lon: easts[at] } : []));
  });
  return [...pairs, ...fitting(POINT).map((point) => ({ point }))];
}

/** A cell that holds both has the latitude first, unless it is WKT or its heading says otherwise. */
export function splitPoint(cell: string, heading: string): [north: string, east: string] {
  const [, x, y] = /POINT\s*Z?M?\s*\(\s*(\S+)\s+([^\s)]+)/i.exec(cell) ?? [];
  if (x && y) return [y, x];

  const bare = cell.replace(/^[([]|[)\]]$/g, '').trim();
  const parts = [/\s*;\s*/, /,\s+/, /,/, /(?<=[NS])\s+/, /\s+/]
    .map((separator) => bare.split(separator))
    .find(({ length }) => length === 2);
  const [first = cell, second = ''] = parts ?? [];
  const isEastFirst = /^(lon|lng)|\b(lon|lng|long|longitude) ?lat/.test(plainHeading(heading));
  return isEastFirst ? [second, first] : [first, second];
}
