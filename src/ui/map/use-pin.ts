import { divIcon, marker, type LatLng, type Map } from 'leaflet';
import { useEffect, useEffectEvent, useMemo } from 'react';
import { t } from '../../domain/language/translate';
import { stepByArrow } from './arrow-keys';
import { toLatLng, toPosition } from './lat-lng';
import type { MapPin } from './map-props';
import styles from './markers.module.css';
import { withinTether } from './tether';
import { useRing } from './use-ring';

export function usePin(map: Map, pin: MapPin | null | undefined): void {
  const hasPin = Boolean(pin);
  const isMovable = pin?.onMove !== undefined;
  const name = pin?.label ?? t('Pin');
  const { lat, lon } = pin?.position ?? {};

  const head = useMemo(
    () =>
      marker([0, 0], {
        icon: divIcon({ className: styles.pin, iconSize: [44, 52], iconAnchor: [22, 52] }),
        draggable: isMovable,
        keyboard: isMovable,
        interactive: isMovable,
        autoPan: true,
        zIndexOffset: 2000,
      }),
    [isMovable],
  );

  const hold = useEffectEvent((to: LatLng) => {
    const position = withinTether(toPosition(to), pin?.tether);
    head.setLatLng(toLatLng(map, position));
    return position;
  });
  const move = useEffectEvent((to: LatLng) => pin?.onMove?.(hold(to)));

  useEffect(() => {
    if (lat !== undefined && lon !== undefined) head.setLatLng(toLatLng(map, { lat, lon }));
  }, [map, head, lat, lon]);

  useEffect(() => {
    if (!hasPin) return;
    head.addTo(map);
    if (!isMovable) return () => void head.remove();

    const onMap = { click: ({ latlng }: { latlng: LatLng }) => move(latlng) };
    const onHead = {
      drag: () => hold(head.getLatLng()),
      dragend: () => move(head.getLatLng()),
      keydown({ originalEvent: event }: { originalEvent: KeyboardEvent }) {
        const to = stepByArrow(map, head.getLatLng(), event);
        if (!to) return;
        move(to);
        map.panInside(head.getLatLng(), { padding: [60, 60] });
      },
    };
    map.on(onMap);
    head.on(onHead);
    return () => {
      map.off(onMap);
      head.remove().off(onHead);
    };
  }, [map, head, hasPin, isMovable]);

  useEffect(() => {
    const label = isMovable ? t('{name}. The arrow keys move it.', { name }) : name;
    head.getElement()?.setAttribute('aria-label', label);
    head.getElement()?.setAttribute('role', isMovable ? 'button' : 'img');
  }, [head, hasPin, isMovable, name]);

  useRing(map, pin?.tether?.centre, pin?.tether?.radiusMeters, styles.tether);
}
