import type { Map } from 'leaflet';
import { useEffect, useEffectEvent, useMemo, useRef } from 'react';
import type { Bounds } from '../../domain/geo/position';
import { toLatLngBounds } from './lat-lng';
import { ZOOM, type MapContent, type MapView } from './map-props';
import { openingView } from './opening-view';

const TOUCHES = ['pointerdown', 'wheel', 'keydown'];

/** Follows the given view. Without one, it follows the content until the person takes over. */
export function useView(map: Map, content: MapContent, townBounds: Bounds | null): void {
  const { view, pin, areas, markers } = content;
  const isTakenOver = useRef(false);
  const opening = useMemo(
    () => (view ? null : openingView({ pin, areas, markers }, townBounds)),
    [view, pin, areas, markers, townBounds],
  );

  useEffect(() => {
    const frame = map.getContainer().parentElement;
    const takeOver = (): void => void (isTakenOver.current = true);
    for (const type of TOUCHES) frame?.addEventListener(type, takeOver, true);
    return () => {
      for (const type of TOUCHES) frame?.removeEventListener(type, takeOver, true);
    };
  }, [map]);

  const follow = useEffectEvent(() => {
    const wanted = view ?? (isTakenOver.current ? null : opening);
    if (wanted) show(map, wanted);
  });
  const viewKey = JSON.stringify(view ?? opening);
  useEffect(() => follow(), [map, viewKey]);
}

export function show(map: Map, view: MapView): void {
  if ('bounds' in view) {
    const fit = { padding: [24, 24] as [number, number], maxZoom: ZOOM.street, animate: false };
    map.fitBounds(toLatLngBounds(view.bounds), fit);
  } else {
    const zoom = view.zoom ?? Math.max(map.getZoom(), ZOOM.street);
    map.setView([view.centre.lat, view.centre.lon], zoom, { animate: false });
  }
}
