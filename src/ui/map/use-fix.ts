import { divIcon, marker, type Map } from 'leaflet';
import { useEffect } from 'react';
import type { Fix } from '../../domain/cases/evidence-policy';
import { t } from '../../domain/language/translate';
import { toLatLng } from './lat-lng';
import styles from './markers.module.css';
import { useRing } from './use-ring';

/** The person as a dot, within the circle of their accuracy. */
export function useFix(map: Map, fix: Fix | null | undefined): void {
  const { lat, lon } = fix ?? {};
  useRing(map, fix, fix?.accuracyMeters, styles.accuracy);

  useEffect(() => {
    if (lat === undefined || lon === undefined) return;
    const dot = marker(toLatLng(map, { lat, lon }), {
      icon: divIcon({ className: styles.fix, iconSize: [18, 18] }),
      interactive: false,
      keyboard: false,
      zIndexOffset: 1500,
    }).addTo(map);
    dot.getElement()?.setAttribute('role', 'img');
    dot.getElement()?.setAttribute('aria-label', t('You are here'));
    return () => void dot.remove();
  }, [map, lat, lon]);
}
