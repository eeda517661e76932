import type { ReactNode } from 'react';
import type { AlertContent } from '../../../domain/alerts/alert';
import { boundsOfAreas } from '../../../domain/geo/area-bounds';
import { t } from '../../../domain/language/translate';
import { TownMap } from '../../town/TownMap';
import { EVENT_LOOKS } from '../looks';

interface AreasMapProps {
  label: string;
  alerts: readonly { content: AlertContent; isFaint?: boolean }[];
  className?: string;
}

export function AreasMap({ label, alerts, className }: AreasMapProps): ReactNode {
  const areas = alerts.flatMap(({ content, isFaint }, index) =>
    content.parts.map(({ id, area, areaName }) => ({
      id: `${index}/${id}`,
      area,
      colour: EVENT_LOOKS[content.event].colour,
      label: content.isExercise ? t('Exercise: {area}', { area: areaName }) : areaName,
      isFaint,
    })),
  );
  const bounds = boundsOfAreas(areas.map(({ area }) => area));

  return (
    <TownMap {...{ label, areas, className }} view={bounds ? { bounds } : undefined} ownMapOnly />
  );
}
