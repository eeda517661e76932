import type { ReactElement } from 'react';
import type { MapContent } from '../../ui/map/map-props';

export function LoadedTownMap({ label }: MapContent): ReactElement {
  return <div role="region" aria-label={label} />;
}
