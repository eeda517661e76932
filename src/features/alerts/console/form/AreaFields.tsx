import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Draft, DraftPart } from '../../../../domain/alerts/draft';
import { withAreaOf, withoutAreaOf, withSketch } from '../../../../domain/alerts/draft-edits';
import { isEmptyArea } from '../../../../domain/geo/area';
import { t } from '../../../../domain/language/translate';
import { TextField } from '../../../../ui/Fields';
import { AreaEditor } from '../../../areas/AreaEditor';
import { EVENT_LOOKS } from '../../looks';
import { AreaReuse } from './AreaReuse';
import { OverlapNote } from './OverlapNote';
import { focusSlot, Slot } from './Slot';

export interface PartEditing {
  draft: Draft;
  part: DraftPart;
  editPart: (change: (part: DraftPart) => DraftPart) => void;
}

export function AreaFields({ draft, part, editPart }: PartEditing): ReactNode {
  const { parts } = draft;
  const [replacedCount, setReplacedCount] = useState(0);
  const { colour } = EVENT_LOOKS[draft.event ?? 'other'];
  const others = parts
    .filter(({ id, area }) => id !== part.id && !isEmptyArea(area))
    .map(({ id, area, areaName }) => ({ id, area, colour, label: areaName, isFaint: true }));

  /** The editor starts anew, since its steps to undo belong to the earlier sketch. */
  function replaceArea(change: (part: DraftPart) => DraftPart): void {
    flushSync(() => {
      editPart(change);
      setReplacedCount(replacedCount + 1);
    });
    focusSlot({ field: 'area', partId: part.id });
  }

  function cutOut(place: number): void {
    const other = parts[place];
    if (other) replaceArea((now) => withoutAreaOf(now, other));
  }

  return (
    <>
      <Slot field="area" partId={part.id}>
        <AreaReuse
          {...{ parts, part }}
          onChoose={(other) => replaceArea((now) => withAreaOf(now, other))}
        />
        <AreaEditor
          key={replacedCount}
          value={part.sketch}
          onChange={(sketch, zoneNames) => editPart((now) => withSketch(now, sketch, zoneNames))}
          colour={colour}
          others={others}
        />
      </Slot>
      <OverlapNote parts={parts} editing={{ place: parts.indexOf(part), cutOut }} />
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
