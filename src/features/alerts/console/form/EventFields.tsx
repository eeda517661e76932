import type { ReactNode } from 'react';
import {
  CERTAINTIES,
  EVENTS,
  PHASES,
  SEVERITIES,
  URGENCIES,
} from '../../../../domain/alerts/alert';
import type { Draft } from '../../../../domain/alerts/draft';
import { withEvent } from '../../../../domain/alerts/draft-edits';
import {
  CERTAINTY_LABELS,
  EVENT_LABELS,
  PHASE_LABELS,
  SEVERITY_LABELS,
  URGENCY_LABELS,
} from '../../../../domain/alerts/vocabulary';
import { t } from '../../../../domain/language/translate';
import { Card, Hint } from '../../../../ui/Card';
import { Note } from '../../../../ui/ErrorNote';
import { SelectField } from '../../../../ui/Fields';
import { SwitchField } from '../../../../ui/SwitchField';
import { EventTile } from '../Marks';
import { describeLoudness } from '../wording';
import { labelled, topFirst } from './choices';
import styles from './form.module.css';
import { Slot } from './Slot';
import type { Editing } from './use-composing';

/** `isFixed`: an update keeps its incident's event, and stays an exercise or real. */
export function EventFields({ draft, edit, isFixed }: Editing & { isFixed: boolean }): ReactNode {
  const set = (changes: Partial<Draft>): void => edit((now) => ({ ...now, ...changes }));

  return (
    <Card title={t('What is happening')}>
      {isFixed && draft.event ? (
        <div className={styles.beside}>
          <EventTile event={draft.event} />
          <div>
            <strong>{t(EVENT_LABELS[draft.event])}</strong>
            <Hint>{t('An incident keeps its colour and icon to the end.')}</Hint>
          </div>
        </div>
      ) : (
        <EventChoice draft={draft} edit={edit} />
      )}
      <div className={styles.scales}>
        <SelectField
          label={t('Phase')}
          options={labelled(PHASES, PHASE_LABELS)}
          value={draft.phase}
          onChange={(phase) => set({ phase })}
        />
        <SelectField
          label={t('Severity')}
          options={topFirst(SEVERITIES, SEVERITY_LABELS)}
          value={draft.severity}
          onChange={(severity) => set({ severity })}
        />
        <SelectField
          label={t('Urgency')}
          options={topFirst(URGENCIES, URGENCY_LABELS)}
          value={draft.urgency}
          onChange={(urgency) => set({ urgency })}
        />
        <SelectField
          label={t('Certainty')}
          options={topFirst(CERTAINTIES, CERTAINTY_LABELS)}
          value={draft.certainty}
          onChange={(certainty) => set({ certainty })}
        />
      </div>
      <div aria-live="polite">
        <Note>{describeLoudness(draft.severity, draft.isExercise)}</Note>
      </div>
      {!isFixed && (
        <SwitchField
          label={t('This is an exercise')}
          hint={t('Staff rehearse it in full. The public sees it marked, and is not alarmed.')}
          value={draft.isExercise}
          onChange={(isExercise) => set({ isExercise })}
        />
      )}
    </Card>
  );
}

function EventChoice({ draft, edit }: Editing): ReactNode {
  return (
    <Slot field="event">
      {(validity) => (
        <div className={styles.events} role="radiogroup" aria-label={t('Event')} {...validity}>
          {EVENTS.map((event) => (
            <label key={event} className={styles.event}>
              <input
                type="radio"
                name="alert-event"
                checked={draft.event === event}
                onChange={() => edit((now) => withEvent(now, event))}
              />
              <EventTile event={event} />
              {t(EVENT_LABELS[event])}
            </label>
          ))}
        </div>
      )}
    </Slot>
  );
}
