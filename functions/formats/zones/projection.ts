import proj4 from 'proj4';
import { Refused } from '../../../src/domain/refusals/refusal';
import { nameText } from './name-column';
import { geographicCodesNamed, systemWithCode, type ListedSystem } from './projection-list';
import type { Corner } from './rings';

export interface Projection {
  name: string;
  isInDegrees: boolean;
  /** Whether it rests on an older datum, for which one shift stands in for a whole country's. */
  isApproximate?: boolean;
  /** Where on earth it is meant to be used, when the list says so. */
  extent?: ListedSystem['extent'];
  /** East comes first on both sides, as GIS programs write it, whatever order EPSG defines. */
  toWgs84(corner: Corner): Corner;
}

export const WGS_84: Projection = { name: 'WGS 84', isInDegrees: true, toWgs84: (same) => same };

const MAX_DEFINITION_LENGTH = 20_000;
const WKT = /^[A-Z_]+\s*\[/i;
const CODE = /^(?:.*?(?:EPSG|ESRI)(?:\.xml#|[:/][\d.]*[:/]|[:/\s]*))?(\d{4,6})\b/i;

/** Codes that were in use before EPSG gave the projection its own. */
const FORMER_CODES: Record<number, number> = { 900913: 3857, 3785: 3857, 102113: 3857 };

/** Takes a code (`EPSG:25832`, its URN or its URL), WKT or a PROJ string. */
export function findProjection(declared: string): Projection {
  const text = declared.trim();
  const name = nameText(/"([^"]+)"/.exec(text)?.[1] ?? text).slice(0, 80);
  if (text.startsWith('+')) return fromDefinition(name, () => text);
  if (text.length > MAX_DEFINITION_LENGTH)
    throw new Refused('projection_unknown', { projection: name });
  if (WKT.test(text)) return fromDefinition(name, () => withDatumShift(inProjTerms(text)));

  const code = Number(CODE.exec(text)?.[1]);
  if (code === 4326 || code === 4979 || /CRS:?84h?$|^WGS ?84$/i.test(text)) return WGS_84;

  const system = systemWithCode(FORMER_CODES[code] ?? code);
  if (!system) throw new Refused('projection_unknown', { projection: name });
  return { ...findProjection(system.wkt), name, extent: system.extent };
}

function fromDefinition(name: string, define: () => string): Projection {
  try {
    const definition = define();
    const converter = proj4(definition, 'WGS84');
    const isInDegrees =
      /\+proj=(longlat|latlong)/.test(definition) ||
      (WKT.test(definition) && !/PROJ(CS|CRS)/i.test(definition));

    // proj4 overlooks that South Africa's grids count west and south, and that France used grads.
    const sign = /South.Orientated/i.test(definition) ? -1 : 1;
    const scale = isInDegrees && /UNIT\["grad/i.test(definition) ? 0.9 : sign;
    return {
      name,
      isInDegrees,
      isApproximate: !isModern(definition),
      toWgs84: ([x, y]) => converter.forward<Corner>([x * scale, y * scale]),
    };
  } catch (error) {
    throw error instanceof Refused
      ? error
      : new Refused('projection_unknown', { projection: name });
  }
}

/** Esri's spellings that proj4 does not know, or takes for something else. */
function inProjTerms(wkt: string): string {
  return wkt
    .replace(/"Longitude_Of_Origin"/i, '"Central_Meridian"')
    .replace(
      /"Rectified_Skew_Orthomorphic_(Natural_Origin|Center)"/,
      '"Hotine_Oblique_Mercator_Azimuth_$1"',
    )
    .replace(/(Hotine.*)"XY_Plane_Rotation"/s, '$1"rectified_grid_angle"')
    .replace(
      /(PROJECTION\["Mercator(?:_2SP)?"\].*)PARAMETER\["Standard_Parallel_1",\s*([-\d.]+)\]/is,
      (_, before, degrees) => `${before}PARAMETER["lat_ts",${(Number(degrees) * Math.PI) / 180}]`,
    );
}

/**
 * A .prj names its datum but gives no shift, and proj4 then silently applies none, which puts a
 * zone up to 500 m off. It does know the shifts by code, so the datum is renamed to its code.
 */
function withDatumShift(wkt: string): string {
  if (/TOWGS84|BOUNDCRS/i.test(wkt)) return wkt;

  const [system, datum] = geographicNamesIn(wkt);
  if (/^(D_)?(WGS.?(19)?84|World Geodetic System 1984)/i.test(datum)) return wkt;

  const ownCode = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/.exec(wkt)?.[1];
  const listed = ownCode ? geographicNamesIn(systemWithCode(Number(ownCode))?.wkt ?? '') : [];
  const key = geographicCodesNamed([system, datum, ...listed])
    .flatMap((code) => [`EPSG_${code}`, `ESRI_${code}`])
    .find((candidate) => hasShift(`+proj=longlat +datum=${candidate}`));
  if (key) return wkt.replace(/(DATUM\s*\[\s*")[^"]*/i, `$1${key}`);

  if (isModern(wkt) || hasShift(wkt)) return wkt;
  if (!datum) throw new SyntaxError('The definition names no datum.');
  throw new Refused('datum_unknown', { datum });
}

function geographicNamesIn(wkt: string): [system: string, datum: string] {
  const names = /GEO[GD]CR?S\s*\[\s*"([^"]*)".*?(?:DATUM|ENSEMBLE)\s*\[\s*"([^"]*)"/is.exec(wkt);
  return [names?.[1] ?? '', names?.[2] ?? ''];
}

function hasShift(definition: string): boolean {
  return 'datum_params' in new proj4.Proj(definition).datum;
}

/** Datums of the satellite age share one radius, and agree with WGS 84 to a metre or two. */
function isModern(definition: string): boolean {
  return Math.abs(new proj4.Proj(definition).datum.a - 6_378_137) <= 1;
}
