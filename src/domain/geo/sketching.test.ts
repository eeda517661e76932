import { describe, expect, it } from 'vitest';
import { holds, outline, sketch } from '../../../tests/support/area-samples';
import { box, shapeOf } from '../../../tests/support/rule-town';
import { measureZone } from '../zones/measure';
import { buildArea } from './build-area';
import { offsetBy } from './position';
import { figuresOf, withCircleCutOut, withoutFigure, withZones, type Figure } from './sketch-edits';
import { tapped, withCorners, type Sketching } from './sketching';

const corners = outline('10 50, 10.01 50, 10.01 50.01, 10 50.01');
const centre = { lat: 50.005, lon: 10.005 };
const first: Figure = { kind: 'polygons', place: 0 };

function starting(kind: Figure['kind']): Sketching {
  return { sketch: sketch({}), work: { step: 'starting', kind, points: [] } };
}

describe('sketching', () => {
  it('puts a shape into the sketch from its third corner on', () => {
    const after = (taps: number) =>
      corners.slice(0, taps).reduce(tapped, starting('polygons')).sketch.polygons;
    expect([after(2), after(3), after(4)]).toEqual([[], [[corners.slice(0, 3)]], [[corners]]]);
  });

  it('makes a circle of a centre and an edge, and then takes no more taps', () => {
    const taps = [centre, offsetBy(centre, 0, 250), corners[0]!];
    expect(taps.reduce(tapped, starting('circles')).sketch).toEqual(
      sketch({ circles: [{ centre, radiusMeters: 250 }] }),
    );
  });

  it('removes one corner, and leaves the holes alone', () => {
    const hole = outline('10.008 50.001, 10.009 50.001, 10.009 50.002');
    const edited = withCorners(
      sketch({ polygons: [[corners, hole]] }),
      first,
      { ring: 0, place: 3 },
      [],
    );
    expect(edited.polygons).toEqual([[corners.slice(0, 3), hole]]);
  });

  it('cuts a circle out', () => {
    const drawn = sketch({ polygons: [[corners]], circles: [{ centre, radiusMeters: 100 }] });
    const area = buildArea(withCircleCutOut(drawn, 0));
    expect([90, 110].map((meters) => holds(area, offsetBy(centre, meters, 0)))).toEqual([
      false,
      true,
    ]);
  });

  it('keeps what was drawn apart from zones that come and go', () => {
    const zones = [11, 12].map((lon) =>
      measureZone(`z${lon}`, 'Zone', shapeOf([box(lon, 50, lon + 0.1, 50.1)])),
    );
    const drawn = sketch({ polygons: [[corners]] });
    const both = withZones(drawn, zones);

    expect(figuresOf(both)).toEqual([{ kind: 'polygons', place: 2 }]);
    expect(withZones(both, zones.slice(1))).toEqual(withZones(drawn, zones.slice(1)));
    expect(withZones(both, [])).toEqual(drawn);
    expect(withoutFigure(both, figuresOf(both)[0]!)).toEqual(withZones(sketch({}), zones));
  });
});
