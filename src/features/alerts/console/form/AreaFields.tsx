import type { ReactNode } from 'react';
import type { Draft, DraftPart } from '../../../../domain/alerts/draft';
import { withSketch } from '../../../../domain/alerts/draft-edits';
import { isEmptyArea } from '../../../../domain/geo/area';
import { t } from '../../../../domain/language/translate';
import { TextField } from '../../../../ui/Fields';
import { AreaEditor } from '../../../areas/AreaEditor';
import { EVENT_LOOKS } from '../../looks';
import { Slot } from './Slot';

export interface PartEditing {
  draft: Draft;
  part: DraftPart;
  editPart: (change: (part: DraftPart) => DraftPart) => void;
}

export function AreaFields({ draft, part, editPart }: PartEditing): ReactNode {
  const { colour } = EVENT_LOOKS[draft.event ?? 'other'];
  const others = draft.parts
    .filter(({ id, area }) => id !== part.id && !isEmptyArea(area))
    .map(({ id, area, areaName }) => ({ id, area, colour, label: areaName, isFaint: true }));

  return (
    <>
      <Slot field="area" partId={part.id}>
        <AreaEditor
          value={part.sketch}
          onChange={(sketch, zoneNames) => editPart((now) => withSketch(now, sketch, zoneNames))}
          colour={colour}
          others={others}
        />
      </Slot>
      <Slot field="areaName" partId={part.id}>
        {(validity) => (
          <TextField
            label={t('Name of the area')}
            hint={t('As people would say it, such as “North stand”.')}
            autoComplete="off"
            value={part.areaName}
            onChange={(areaName) => editPart((now) => ({ ...now, areaName }))}
            {...validity}
          />
        )}
      </Slot>
    </>
  );
}
