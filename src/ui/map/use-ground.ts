import { GridLayer, tileLayer, type Coords, type DoneCallback, type Map } from 'leaflet';
import { useEffect, useMemo } from 'react';
import { drawTile } from './draw-tile';
import { ZOOM, type MapGround } from './map-props';
import { paletteOf } from './palette';
import { indexZones, sceneOf } from './scene';
import { TILE_PIXELS, tileAt, type Tile } from './tile';

/** OpenStreetMap has no closer tiles, so these are enlarged. */
const CLOSEST_TILE_ZOOM = 19;

/** The town's own map, under the provider's tiles. A tile that does not arrive stays clear. */
export function useGround(map: Map, { tiles, basemap, zones }: MapGround): void {
  const findZones = useMemo(() => indexZones(zones), [zones]);
  const tileUrl = tiles?.url;

  useEffect(() => {
    const scene = basemap && sceneOf(basemap);
    const layer = new OwnMapLayer((tile) => drawTile(tile, scene, findZones)).addTo(map);
    const redraw = (): void => void layer.redraw();
    const darkTheme = matchMedia('(prefers-color-scheme: dark)');
    darkTheme.addEventListener('change', redraw);

    return () => {
      darkTheme.removeEventListener('change', redraw);
      layer.remove();
    };
  }, [map, basemap, findZones]);

  useEffect(() => {
    if (!tileUrl) return;
    const layer = tileLayer(tileUrl, {
      className: 'provider-tiles',
      zIndex: 2,
      maxZoom: ZOOM.closest,
      maxNativeZoom: CLOSEST_TILE_ZOOM,
      // OpenStreetMap's tile policy asks for a Referer. This one names the site, and no page.
      referrerPolicy: 'strict-origin',
    }).addTo(map);
    const retry = (): void => void layer.redraw();
    addEventListener('online', retry);

    return () => {
      removeEventListener('online', retry);
      layer.remove();
    };
  }, [map, tileUrl]);
}

class OwnMapLayer extends GridLayer {
  constructor(private readonly draw: (tile: Tile) => void) {
    super({
      tileSize: TILE_PIXELS,
      zIndex: 1,
      keepBuffer: 1,
      maxZoom: ZOOM.closest,
      updateWhenIdle: false,
      updateWhenZooming: false,
    });
  }

  /** Each tile is drawn in a task of its own, so that the map answers to touch in between. */
  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    const canvas = document.createElement('canvas');
    setTimeout(() => {
      const context = canvas.isConnected && canvas.getContext('2d');
      if (!context) return;

      const scale = Math.min(2, Math.ceil(devicePixelRatio));
      canvas.width = canvas.height = TILE_PIXELS * scale;
      context.scale(scale, scale);
      this.draw(tileAt(coords, context, paletteOf(canvas)));
      done(undefined, canvas);
    });
    return canvas;
  }
}
