import { createRequire } from 'node:module';

/** An entry of Esri's list, which has the EPSG codes, its own, and the names that .prj files use. */
export interface ListedSystem {
  wkid: number;
  latestWkid: number;
  name: string;
  description: string;
  wkt: string;
  extent?: { slat: number; nlat: number; llon: number; rlon: number }[];
}

// The lists are 15 MB of JSON, so each is loaded only when a file needs it.
const load = createRequire(import.meta.url);

function geographicSystems(): ListedSystem[] {
  return load('@esri/proj-codes/pe_list_geogcs.json').GeographicCoordinateSystems;
}

function projectedSystems(): ListedSystem[] {
  return load('@esri/proj-codes/pe_list_projcs.json').ProjectedCoordinateSystems;
}

export function systemWithCode(code: number): ListedSystem | undefined {
  const hasCode = ({ wkid, latestWkid }: ListedSystem) => wkid === code || latestWkid === code;
  return geographicSystems().find(hasCode) ?? projectedSystems().find(hasCode);
}

/** The codes of the geographic systems that go by one of these names, or whose datum does. */
export function geographicCodesNamed(names: string[]): number[] {
  const systems = geographicSystems();
  return names
    .map(plainName)
    .flatMap((name) =>
      systems
        .filter((system) => namesOf(system).includes(name))
        .flatMap((system) => [system.latestWkid, system.wkid]),
    );
}

function namesOf({ name, description, wkt }: ListedSystem): string[] {
  return [name, description, /DATUM\["([^"]*)/.exec(wkt)?.[1] ?? name].map(plainName);
}

function plainName(name: string): string {
  return name.toLowerCase().replace(/^(gcs|d)_|datum|[^a-z\d+]/g, '');
}
