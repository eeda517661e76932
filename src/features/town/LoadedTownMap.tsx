import { useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../device/use-device';
import { message } from '../../domain/language/translate';
import type { MapContent } from '../../ui/map/map-props';
import { StreetMap } from '../../ui/map/StreetMap';
import { describeLocation, useLocationWhile } from './use-location';
import { useOwnMapChoice } from './use-own-map';
import { useTownBounds, useZones } from './use-town';

export interface MapOptions extends MapContent {
  /** Asks no tile server for anything, whatever the settings. */
  ownMapOnly?: boolean;
  /** Offers "Show where I am", which alone takes the map to the person. */
  canLocate?: boolean;
}

export function LoadedTownMap({ ownMapOnly, canLocate, ...content }: MapOptions): ReactNode {
  const device = useDevice();
  const tiles = useLive(device.settings)?.tiles ?? null;
  const [isOwnMapChosen] = useOwnMapChoice();
  const [isLocating, setLocating] = useState(false);
  const location = useLocationWhile(isLocating, message('Showing you on the map'));

  function locate(): void {
    if (isLocating && !location.fix) device.location.retry();
    setLocating(true);
  }

  return (
    <StreetMap
      {...content}
      tiles={ownMapOnly || isOwnMapChosen ? null : tiles}
      basemap={useLive(device.basemap)}
      zones={useZones()}
      townBounds={useTownBounds()}
      fix={content.fix ?? location.fix}
      onLocate={canLocate ? locate : undefined}
      notice={describeLocation(location) ?? content.notice}
    />
  );
}
