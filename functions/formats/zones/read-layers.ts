import { posix } from 'node:path';
import { Refused } from '../../../src/domain/refusals/refusal';
import { decodeText, peekText, type TextOptions } from '../text';
import { isZip, unzip } from '../zip';
import { readGeoJson } from './geojson';
import { readKml } from './kml';
import type { Layer } from './layer';
import { isShp, readShapefile } from './shapefile';

/** Tells the format by content. The file's name serves only to name the layer. */
export function readLayers(bytes: Uint8Array, fileName: string, text: TextOptions): Layer[] {
  if (isZip(bytes)) return readArchive(bytes, text);
  if (isShp(bytes) || /\.(dbf|prj)$/i.test(fileName)) throw new Refused('shapefile_not_zipped');

  const start = peekText(bytes);
  if (start.startsWith('SQLite format')) {
    throw new Refused('zones_other_format', { format: 'GeoPackage' });
  }
  if (start === '' && bytes.length < 4096) throw new Refused('file_empty');
  if (start.startsWith('<')) return [readKml(stemOf(fileName), decodeText(bytes, text))];
  if (/^[{[]/.test(start)) return [readGeoJson(stemOf(fileName), decodeText(bytes, text))];
  throw new Refused('zones_format');
}

/** Where an archive offers its data in several formats, one of them is read. */
function readArchive(bytes: Uint8Array, text: TextOptions): Layer[] {
  const files = unzip(bytes, /\.(shp|dbf|prj|cpg|kml|geojson|json)$/i);
  const byLowerPath = new Map([...files].map(([path, file]) => [path.toLowerCase(), file]));
  const endingIn = (extension: string) =>
    [...files].filter(([path]) => path.toLowerCase().endsWith(extension));

  const shapefiles = endingIn('.shp').map(([path, shp]) => {
    const beside = (extension: string) =>
      byLowerPath.get(path.slice(0, -3).toLowerCase() + extension);
    const parts = { shp, dbf: beside('dbf'), prj: beside('prj'), cpg: beside('cpg') };
    return readShapefile(stemOf(path), parts, text);
  });
  if (shapefiles.length > 0) return shapefiles;

  const documents = ['.geojson', '.kml', '.json'].map(endingIn).find((found) => found.length > 0);
  if (!documents) throw new Refused(files.size > 0 ? 'shapefile_not_zipped' : 'zones_format');
  return documents.flatMap(([path, file]) => {
    if (isZip(file)) throw new Refused('zones_format');
    return readLayers(file, path, text);
  });
}

function stemOf(path: string): string {
  return posix.parse(path.replaceAll('\\', '/')).name;
}
