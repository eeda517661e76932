import { layerGroup, type Layer, type Map } from 'leaflet';
import { useEffect, useEffectEvent } from 'react';

/** Shows what `draw` makes, and makes it afresh when the content changes in value. */
export function useLayers(map: Map, content: unknown, draw: () => Layer[]): void {
  const contentKey = JSON.stringify(content);
  const show = useEffectEvent(() => layerGroup(draw()).addTo(map));

  useEffect(() => {
    const layers = show();
    return () => void layers.remove();
  }, [map, contentKey]);
}
