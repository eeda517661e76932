import {
  circle,
  divIcon,
  marker,
  polygon,
  type LatLng,
  type Map as LeafletMap,
  type Marker,
} from 'leaflet';
import { useEffect, useEffectEvent, useState } from 'react';
import styles from './areas.module.css';
import { stepByArrow } from './arrow-keys';
import { toLatLng, toLatLngs, toPosition } from './lat-lng';
import type { MapDrawing, MapHandle } from './map-props';
import { useLayers } from './use-layers';

const HANDLE_PIXELS = 28;

export function useDrawing(map: LeafletMap, drawing: MapDrawing | undefined): void {
  const { rings = [], circles = [], handles = [], onTap } = drawing ?? {};
  const dashes = { className: styles.dashes, interactive: false };

  useLayers(map, [rings, circles], () => [
    ...rings.map((ring) => polygon(toLatLngs(map, ring), dashes)),
    ...circles.map(({ centre, radiusMeters }) =>
      circle(toLatLng(map, centre), { ...dashes, radius: radiusMeters }),
    ),
  ]);
  useTaps(map, onTap);
  useHandles(map, handles);
}

function useTaps(map: LeafletMap, onTap: MapDrawing['onTap']): void {
  const isDrawing = onTap !== undefined;
  const tap = useEffectEvent((at: LatLng) => onTap?.(toPosition(at)));

  useEffect(() => {
    if (!isDrawing) return;
    const onMap = { click: ({ latlng }: { latlng: LatLng }) => tap(latlng) };
    map.on(onMap).doubleClickZoom.disable();
    map.getContainer().dataset.drawing = 'true';
    return () => {
      map.off(onMap).doubleClickZoom.enable();
      delete map.getContainer().dataset.drawing;
    };
  }, [map, isDrawing]);
}

/** A handle keeps its element for as long as it has its id, and so keeps the focus. */
function useHandles(map: LeafletMap, handles: readonly MapHandle[]): void {
  const [shown] = useState(() => new Map<string, Marker>());
  const latest = useEffectEvent((id: string) => handles.find((handle) => handle.id === id));

  useEffect(() => {
    for (const [id, head] of shown) {
      if (latest(id)) continue;
      head.remove();
      shown.delete(id);
    }
    for (const { id, position, label, look } of handles) {
      const head = shown.get(id) ?? handleMarker(map, () => latest(id));
      shown.set(id, head);
      // A render in the middle of a drag must not take the handle out of the person's hand.
      if (!head.getElement()?.classList.contains('leaflet-drag-target')) {
        head.setLatLng(toLatLng(map, position)).addTo(map);
      }
      head.getElement()?.setAttribute('aria-label', label);
      head.getElement()?.setAttribute('data-look', look);
    }
  }, [map, shown, handles]);
}

function handleMarker(map: LeafletMap, current: () => MapHandle | undefined): Marker {
  const head = marker([0, 0], {
    icon: divIcon({ className: styles.handle, iconSize: [HANDLE_PIXELS, HANDLE_PIXELS] }),
    draggable: true,
    autoPan: true,
    zIndexOffset: 2000,
  });

  return head.on({
    click: () => current()?.onPress?.(),
    dragend: () => current()?.onMove(toPosition(head.getLatLng())),
    keydown({ originalEvent: event }) {
      const to = stepByArrow(map, head.getLatLng(), event);
      if (to) current()?.onMove(toPosition(to));
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      current()?.onPress?.();
    },
  });
}
