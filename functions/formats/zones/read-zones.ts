import type { Feature, FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import { t } from '../../../src/domain/language/translate';
import { Refused } from '../../../src/domain/refusals/refusal';
import { checkFileLength } from '../input-file';
import type { Layer, Properties, Row } from './layer';
import { nameLayers } from './names';
import { areasIn } from './polygons';
import { findProjection, type Projection } from './projection';
import { readLayers } from './read-layers';
import type { Rings } from './rings';
import { toDegrees } from './to-degrees';

export const MAX_ZONES_BYTES = 250_000_000;

export interface ZoneOptions {
  fileName: string;
  nameColumn?: string;
  /** Overrides what the file declares: `EPSG:nnnn`, WKT or a PROJ string. */
  projection?: string;
  encoding?: string;
}

export type ZoneProperties = Properties & { name: string };
export type ZoneFeature = Feature<Polygon | MultiPolygon, ZoneProperties>;

export interface SkippedRow {
  /** Counted from 1, through all layers. */
  row: number;
  reason: string;
}

export interface Zones extends FeatureCollection<Polygon | MultiPolygon, ZoneProperties> {
  /** Null when no column could name the zones. Layers that differ are listed with commas. */
  nameColumn: string | null;
  skipped: SkippedRow[];
  /** What had to be guessed, for the person to check. */
  warnings: string[];
}

interface AreaRow extends Row {
  polygons: Rings[];
}

type Skip = SkippedRow & { isFaulty: boolean };

/** Reads GeoJSON, KML, KMZ or a zipped Shapefile into WGS 84. Rows of one name stay separate. */
export async function readZones(bytes: Uint8Array, options: ZoneOptions): Promise<Zones> {
  checkFileLength(bytes.length, MAX_ZONES_BYTES);
  const warnings = new Set<string>();
  const warn = (message: string) => void warnings.add(message);

  const layers = readLayers(bytes, options.fileName, { encoding: options.encoding, warn });
  const { areaLayers, skips } = keepAreas(layers);
  if (areaLayers.length === 0) refuseForLackOfAreas(skips);

  const named = nameLayers(areaLayers, options.nameColumn, warn);
  const features = areaLayers.flatMap((layer, i) => {
    const projection = projectionOf(options.projection ?? layer.projection, warn);
    return featuresOf(layer, named[i]?.names ?? [], projection);
  });

  return {
    type: 'FeatureCollection',
    nameColumn: [...new Set(named.flatMap(({ column }) => column ?? []))].join(', ') || null,
    skipped: skips.map(({ row, reason }) => ({ row, reason })),
    warnings: [...warnings],
    features,
  };
}

type AreaLayer = Omit<Layer, 'rows'> & { rows: AreaRow[] };

function keepAreas(layers: Layer[]): { areaLayers: AreaLayer[]; skips: Skip[] } {
  const areaLayers: AreaLayer[] = [];
  const skips: Skip[] = [];
  let rowNumber = 0;

  for (const layer of layers) {
    const rows: AreaRow[] = [];
    for (const row of layer.rows) {
      rowNumber += 1;
      const areas = areasIn(row.geometry);
      if ('polygons' in areas) rows.push({ ...row, ...areas });
      else skips.push({ row: rowNumber, ...areas });
    }
    if (rows.length > 0) areaLayers.push({ ...layer, rows });
  }
  return { areaLayers, skips };
}

function refuseForLackOfAreas(skips: Skip[]): never {
  const fault = skips.find((skip) => skip.isFaulty);
  if (fault) throw new Refused('zones_none_usable', { row: fault.row, reason: fault.reason });
  throw new Refused('zones_none');
}

function projectionOf(
  declared: string | undefined,
  warn: (message: string) => void,
): Projection | undefined {
  const projection = declared === undefined ? undefined : findProjection(declared);
  if (projection?.isApproximate) {
    warn(
      t(
        '"{name}" rests on an older datum, so borders may be off by some metres, and in places by far more. Check them on the map.',
        { name: projection.name },
      ),
    );
  }
  return projection;
}

function featuresOf(layer: AreaLayer, names: string[], projection?: Projection): ZoneFeature[] {
  return layer.rows.map(({ polygons, properties }, i) => ({
    type: 'Feature',
    properties: { ...properties, name: names[i] ?? '' },
    geometry: geometryOf(toDegrees(polygons, projection, layer.isShapefile === true)),
  }));
}

function geometryOf(polygons: Rings[]): Polygon | MultiPolygon {
  const [first, ...others] = polygons;
  return first && others.length === 0
    ? { type: 'Polygon', coordinates: first }
    : { type: 'MultiPolygon', coordinates: polygons };
}
