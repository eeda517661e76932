import { createOutline } from 'ionicons/icons';
import { useMemo, type ReactNode } from 'react';
import { textFor, type PartContent } from '../../../domain/alerts/alert';
import type { Gap } from '../../../domain/alerts/incoming/incoming';
import { isEmptyArea, type Area, type AreaSketch } from '../../../domain/geo/area';
import { boundsOfAreas } from '../../../domain/geo/area-bounds';
import { sketchOf } from '../../../domain/geo/build-area';
import { t } from '../../../domain/language/translate';
import { describeRefusal } from '../../../domain/refusals/refusal';
import { Button } from '../../../ui/Button';
import { Hint } from '../../../ui/Card';
import { ErrorNote } from '../../../ui/ErrorNote';
import { AreaEditor } from '../../areas/AreaEditor';
import { TownMap } from '../../town/TownMap';
import styles from './sources.module.css';

interface MessagePartProps {
  part: PartContent;
  colour: string;
  gaps: readonly Gap[];
  /** Of the alert that the message updates. */
  currentArea: Area | undefined;
  /** What the operator has drawn in place of the message's own area. */
  sketch: AreaSketch | undefined;
  /** Without it, the area cannot be changed. */
  onSketch: ((sketch: AreaSketch) => void) | undefined;
}

export function MessagePart(props: MessagePartProps): ReactNode {
  const { part, colour, gaps, currentArea, sketch, onSketch } = props;
  const { id, area, areaName } = part;
  const { language, instruction, details } = textFor(part, navigator.languages);
  const asRead = useMemo(() => sketchOf(area), [area]);
  const bounds = useMemo(() => boundsOfAreas([area]), [area]);
  const isEditing = onSketch && (sketch !== undefined || isEmptyArea(area));

  return (
    <section className={styles.part}>
      <h3 lang={language} dir="auto">
        {instruction}
      </h3>
      {details && (
        <p className={styles.details} lang={language} dir="auto">
          {details}
        </p>
      )}
      <Hint>{t('Area: {areaName}', { areaName })}</Hint>
      {gaps.length > 0 && (
        <ErrorNote error={t('This could not be put on the map:')}>
          <ul className={styles.reasons}>
            {gaps.map((gap, at) => (
              <li key={at}>
                <strong>{gap.areaName}</strong> {describeRefusal(gap.refusal)}
              </li>
            ))}
          </ul>
        </ErrorNote>
      )}
      {isEditing && !sketch && currentArea && (
        <div>
          <Button variant="secondary" onClick={() => onSketch(sketchOf(currentArea))}>
            {t('Use the area of the current alert')}
          </Button>
        </div>
      )}
      {isEditing && <AreaEditor value={sketch ?? asRead} onChange={onSketch} colour={colour} />}
      {!isEditing && bounds && (
        <TownMap
          className={styles.map}
          label={t('Map of the area')}
          view={{ bounds }}
          areas={[{ id, area, colour, label: '' }]}
          ownMapOnly
        />
      )}
      {!isEditing && onSketch && (
        <div>
          <Button variant="secondary" icon={createOutline} onClick={() => onSketch(asRead)}>
            {t('Change the area')}
          </Button>
        </div>
      )}
    </section>
  );
}
