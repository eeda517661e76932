/** The town's map, projected and indexed once, so that a tile draws only what touches it. */
import Flatbush from 'flatbush';
import { boxAround } from '../../domain/geo/box-around';
import type { Position } from '../../domain/geo/position';
import {
  decodeLine,
  decodePosition,
  type AreaKind,
  type Basemap,
  type StreetKind,
} from '../../domain/streets/basemap';
import { decodeShape, type Zone } from '../../domain/zones/zone';
import { joinLines } from './join-lines';

/** Web Mercator, from 0 to 1: east from the 180th meridian, and south from the top. */
export interface Point {
  x: number;
  y: number;
}

export type Box = [left: number, top: number, right: number, bottom: number];

export type FeatureKind = StreetKind | AreaKind | 'waterway' | 'zone' | 'place' | 'house';

export interface Feature {
  kind: FeatureKind;
  name: string | undefined;
  lines: Point[][];
  box: Box;
}

export type FindFeatures = (box: Box) => Feature[];

export interface Scene {
  /** What the town's map covers. */
  box: Box;
  ground: FindFeatures;
  /** Buildings, house numbers and named places, which are indexed when first asked for. */
  details: FindFeatures;
}

/** A memo, not state: a scene lives as long as its basemap. */
const scenes = new WeakMap<Basemap, Scene>();

export function sceneOf(basemap: Basemap): Scene {
  const [west, south, east, north] = basemap.bounds;
  const scene = scenes.get(basemap) ?? {
    box: boxAround([project({ lat: north, lon: west }), project({ lat: south, lon: east })]),
    ground: indexOnFirstUse(() => groundOf(basemap)),
    details: indexOnFirstUse(() => detailsOf(basemap)),
  };
  scenes.set(basemap, scene);
  return scene;
}

export function indexZones(zones: readonly Zone[]): FindFeatures {
  return indexOnFirstUse(() =>
    zones.flatMap(({ name, shape }) =>
      decodeShape(shape).coordinates.map((rings) =>
        feature(
          'zone',
          name,
          rings.map((ring) => ring.map(([lon = 0, lat = 0]) => ({ lat, lon }))),
        ),
      ),
    ),
  );
}

function groundOf({ areas, waterways, streets }: Basemap): Feature[] {
  const groups = new Map<string, { kind: StreetKind; name?: string; lines: Position[][] }>();
  for (const { kind, name, line } of streets) {
    const key = `${kind} ${name ?? ''}`;
    const group = groups.get(key) ?? { kind, name, lines: [] };
    group.lines.push(decodeLine(line));
    groups.set(key, group);
  }

  return [
    ...areas
      .filter(({ kind }) => kind !== 'building')
      .map(({ kind, name, rings }) => feature(kind, name, rings.map(decodeLine))),
    ...waterways.map(({ name, line }) => feature('waterway', name, [decodeLine(line)])),
    ...[...groups.values()].flatMap(({ kind, name, lines }) =>
      (name ? joinLines(lines) : lines).map((line) => feature(kind, name, [line])),
    ),
  ];
}

function detailsOf({ areas, places, addresses }: Basemap): Feature[] {
  return [
    ...areas
      .filter(({ kind }) => kind === 'building')
      .map(({ name, rings }) => feature('building', name, rings.map(decodeLine))),
    ...places.map(({ name, position }) => feature('place', name, [[decodePosition(position)]])),
    ...addresses.map(({ number, position }) =>
      feature('house', number, [[decodePosition(position)]]),
    ),
  ];
}

function feature(kind: FeatureKind, name: string | undefined, shape: Position[][]): Feature {
  const lines = shape.map((line) => line.map(project));
  return { kind, name, lines, box: boxAround(lines.flat()) };
}

function project({ lat, lon }: Position): Point {
  const sine = Math.sin((Math.max(-85, Math.min(85, lat)) * Math.PI) / 180);
  return { x: lon / 360 + 0.5, y: 0.5 - Math.atanh(sine) / (2 * Math.PI) };
}

function indexOnFirstUse(list: () => Feature[]): FindFeatures {
  let find: FindFeatures | undefined;
  return (box) => (find ??= index(list()))(box);
}

function index(features: Feature[]): FindFeatures {
  if (features.length === 0) return () => [];

  const tree = new Flatbush(features.length);
  for (const { box } of features) tree.add(...box);
  tree.finish();
  return (box) => tree.search(...box).map((at) => features[at] as Feature);
}
