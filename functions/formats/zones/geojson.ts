import { Refused } from '../../../src/domain/refusals/refusal';
import { isObject, type Layer, type Properties, type Row } from './layer';

/** Takes a collection, a feature, a bare geometry, or a list of features (also one to a line). */
export function readGeoJson(name: string, text: string): Layer {
  const root = parseJson(text);
  if (Array.isArray(root)) return { name, rows: root.map(rowOf) };
  if (!isObject(root)) throw new Refused('zones_format');

  if (root.type === 'Topology') throw new Refused('zones_other_format', { format: 'TopoJSON' });
  if (root.geometryType) throw new Refused('zones_other_format', { format: 'Esri JSON' });

  const projection = declaredProjection(root.crs);
  if (Array.isArray(root.features)) return { name, projection, rows: root.features.map(rowOf) };
  if (root.geometry || root.coordinates || root.geometries) {
    return { name, projection, rows: [rowOf(root)] };
  }
  throw new Refused('zones_format');
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const mended = withoutCommonSlips(text);
    const value = parseAll([mended])?.[0] ?? parseAll(mended.split('\n'));
    if (value) return value;
    if (!/[}\]]$/.test(text)) throw new Refused('file_truncated', { format: 'GeoJSON' });
    const detail = (error as Error).message.replace(/\s+/g, ' ');
    throw new Refused('file_damaged', { format: 'GeoJSON', detail });
  }
}

/** Python writes NaN for an empty cell, and people who edit by hand leave a last comma. */
function withoutCommonSlips(text: string): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity|,(?=\s*[\]}])/g, (token) => {
    if (token.startsWith('"')) return token;
    return token === ',' ? '' : 'null';
  });
}

function parseAll(texts: string[]): unknown[] | null {
  try {
    return texts.filter((text) => text.trim()).map((text): unknown => JSON.parse(text));
  } catch {
    return null;
  }
}

function rowOf(item: unknown): Row {
  if (!isObject(item)) return { geometry: null, properties: {} };
  return {
    id: item.id,
    geometry: item.coordinates || item.geometries ? item : item.geometry,
    properties: isObject(item.properties) ? item.properties : {},
  };
}

/** The `crs` member of 2008, which today's GeoJSON dropped and GIS programs still write. */
function declaredProjection(crs: unknown): string | undefined {
  if (typeof crs === 'string') return crs || undefined;
  if (!isObject(crs)) return undefined;
  const { name, code, href }: Properties = isObject(crs.properties) ? crs.properties : {};
  const declared = name || code || href;
  return declared ? String(declared) : undefined;
}
