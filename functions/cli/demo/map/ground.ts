/**
 * The town is planned on squared paper, with the river along the x axis. Bending that sheet makes
 * the river wind and the streets follow it, while every junction still meets.
 */
import { AREA_GRID } from '../../../../src/domain/feeds/areas';
import { centreOf, offsetBy, type Position } from '../../../../src/domain/geo/position';

/** Metres east and north. */
export type Point = readonly [x: number, y: number];
export type Box = readonly [west: number, south: number, east: number, north: number];

/** Out at sea, so that no real place gets the demo's potholes. */
const ORIGIN = centreOf(AREA_GRID.boundsOf(AREA_GRID.cellAt({ lat: 54.7, lon: 2.2 })));
const TURN_RADIANS = 0.16;

export function bend([x, y]: Point): Point {
  const meander = 66 * Math.sin(x / 160 + 0.9) + 26 * Math.sin(x / 470 - 1);
  const east =
    x * (1 + y / 7_000) + 30 * Math.sin(y / 240 + x / 610) + 9 * Math.sin(x / 130 + y / 170);
  const north = y + meander * Math.exp(-((y / 430) ** 2)) + 20 * Math.sin(x / 330 + y / 290);

  const [cos, sin] = [Math.cos(TURN_RADIANS), Math.sin(TURN_RADIANS)];
  return [east * cos - north * sin, east * sin + north * cos];
}

export function positionOf([east, north]: Point): Position {
  return offsetBy(ORIGIN, east, north);
}

export function apart(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** A planned line as it lies on the ground, with a point every few metres. */
export function laidOut(corners: readonly Point[], stepMeters = 12): Point[] {
  return corners.flatMap((to, index) => {
    const from = corners[index - 1];
    if (!from) return [bend(to)];

    const steps = Math.ceil(apart(from, to) / stepMeters);
    return Array.from({ length: steps }, (_, step) => {
      const share = (step + 1) / steps;
      return bend([from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]);
    });
  });
}

export function ringOf([west, south, east, north]: Box): Point[] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

export function middleOf([west, south, east, north]: Box): Point {
  return [(west + east) / 2, (south + north) / 2];
}

/** Part of the ellipse that fills a box. Degrees run anticlockwise from east. */
export function arcIn(box: Box, fromDegrees = 0, toDegrees = 360): Point[] {
  const [x, y] = middleOf(box);
  return Array.from({ length: 25 }, (_, step) => {
    const angle = ((fromDegrees + ((toDegrees - fromDegrees) * step) / 24) * Math.PI) / 180;
    return [x + (box[2] - x) * Math.cos(angle), y + (box[3] - y) * Math.sin(angle)];
  });
}
