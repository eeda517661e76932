import { layerGroup, type Layer, type Map, type Marker } from 'leaflet';
import type { Position } from '../../domain/geo/position';
import styles from './areas.module.css';
import { freestOf, labelSpots, overlapOf, type PixelBox } from './label-spots';
import { toLatLng } from './lat-lng';
import type { MapArea } from './map-props';
import { textAt } from './text-at';

/** The corner that the zoom buttons take. */
const BUTTONS = { width: 60, height: 104 };

interface Name {
  head: Marker;
  colour: string;
  spots: Position[];
}

/** The areas' names, which find their places afresh whenever the view changes. */
export function areaNames(map: Map, areas: readonly MapArea[]): Layer {
  const gists = areas.map(({ label, area }) => JSON.stringify([label, area]));
  const distinct = areas.filter((_, index) => gists.indexOf(gists[index] ?? '') === index);
  const names = distinct.flatMap(({ area, label, colour }): Name | [] => {
    const others = distinct.flatMap((other) => (other.area === area ? [] : other.area));
    const spots = label ? labelSpots(area, others) : [];
    return spots[0] ? { head: textAt(map, spots[0], label, styles.name), colour, spots } : [];
  });

  const arrange = (): void => arrangeNames(map, names);
  return layerGroup(names.map(({ head }) => head))
    .on('add', () => {
      for (const { head, colour } of names) {
        head.getElement()?.style.setProperty('--area-colour', colour);
      }
      arrange();
      map.on('moveend resize', arrange);
    })
    .on('remove', () => map.off('moveend resize', arrange));
}

/** A name with no free spot is hidden until the map is zoomed in. */
function arrangeNames(map: Map, names: readonly Name[]): void {
  const { x: viewWidth, y: viewHeight } = map.getSize();
  const view = { x: 0, y: 0, width: viewWidth, height: viewHeight };
  const buttons = { x: viewWidth - BUTTONS.width, y: 0, ...BUTTONS };
  const taken: PixelBox[] = [];

  for (const { head, spots } of names) {
    const face = head.getElement()?.querySelector('span');
    const [width, height] = [face?.offsetWidth ?? 0, face?.offsetHeight ?? 0];
    const boxes = spots.map((spot) => {
      const { x, y } = map.latLngToContainerPoint(toLatLng(map, spot));
      return { x: x - width / 2, y: y - height / 2, width, height };
    });
    const best = freestOf(boxes, view, [buttons, ...taken]);
    const [spot, box] = [spots[best], boxes[best]];
    if (!spot || !box) continue;

    const isFree = taken.every((other) => overlapOf(box, other) < (width * height) / 5);
    head.setLatLng(toLatLng(map, spot)).setOpacity(isFree ? 1 : 0);
    if (isFree) taken.push(box);
  }
}
