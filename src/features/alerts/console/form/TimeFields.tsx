import { useState, type ReactNode } from 'react';
import { HOUR_MS, MINUTE_MS } from '../../../../domain/actions/clock';
import type { Alert } from '../../../../domain/alerts/alert';
import type { Draft } from '../../../../domain/alerts/draft';
import { isStartPast, timesOf } from '../../../../domain/alerts/draft-content';
import { t } from '../../../../domain/language/translate';
import { Card, Hint } from '../../../../ui/Card';
import { ErrorNote } from '../../../../ui/ErrorNote';
import { TextField } from '../../../../ui/Fields';
import { FilterChips } from '../../../../ui/FilterChips';
import { formatDateTime } from '../../../../ui/wording';
import { useServerTime } from '../use-server-time';
import { PAST_START } from '../wording';
import styles from './form.module.css';
import { Slot } from './Slot';
import type { Editing } from './use-composing';

const DURATIONS_MS = [0.5, 1, 2, 6, 12, 24, 72].map((hours) => hours * HOUR_MS);

export function TimeFields({ draft, edit, current }: Editing & { current?: Alert }): ReactNode {
  const time = useServerTime();
  const { start, expiry } = draft;
  const { startsAt, expiresAt } = timesOf(draft, time);
  const set = (changes: Partial<Draft>): void => edit((now) => ({ ...now, ...changes }));

  return (
    <Card title={t('When')}>
      <Slot field="start">
        {(validity) => (
          <div className={styles.times}>
            <FilterChips
              label={t('Start')}
              options={[
                { value: 'now', label: t('Starts when sent') },
                { value: 'at', label: t('Starts at a set time') },
              ]}
              value={start === 'now' ? 'now' : 'at'}
              onChange={(choice) => {
                if (choice === 'now') set({ start: 'now' });
                else if (start === 'now') set({ start: { at: time.latest + HOUR_MS } });
              }}
            />
            {start !== 'now' && (
              <MomentField
                label={t('Starts at')}
                value={start.at}
                onChange={(at) => set({ start: { at } })}
                {...validity}
              />
            )}
            {isStartPast(draft, time, current) && <ErrorNote error={t(PAST_START)} />}
          </div>
        )}
      </Slot>
      <Slot field="expiry">
        {(validity) => (
          <div className={styles.times}>
            <span className={styles.label}>{t('Lasts')}</span>
            <FilterChips
              label={t('Lasts')}
              options={[
                ...DURATIONS_MS.map((ms) => ({ value: String(ms), label: describeDuration(ms) })),
                { value: 'at', label: t('Until a set time') },
              ]}
              value={'afterMs' in expiry ? String(expiry.afterMs) : 'at'}
              onChange={(choice) =>
                set({ expiry: choice === 'at' ? { at: expiresAt } : { afterMs: Number(choice) } })
              }
            />
            {'at' in expiry ? (
              <MomentField
                label={t('Expires at')}
                value={expiry.at}
                onChange={(at) => set({ expiry: { at } })}
                {...validity}
              />
            ) : (
              <Hint>
                {startsAt > time.latest
                  ? t('It expires on {expiry}.', { expiry: formatDateTime(expiresAt) })
                  : t('Sent now, it expires on {expiry}.', { expiry: formatDateTime(expiresAt) })}
              </Hint>
            )}
          </div>
        )}
      </Slot>
    </Card>
  );
}

interface MomentFieldProps {
  label: string;
  value: number | null;
  onChange: (value: number | null) => void;
}

/** In this device's time zone. What is typed stays as typed, half-written years included. */
function MomentField({ value, onChange, ...field }: MomentFieldProps): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <TextField
      {...field}
      type="datetime-local"
      value={value === null || momentOf(typed) === value ? typed : wallClockAt(value)}
      onChange={(text) => {
        setTyped(text);
        onChange(momentOf(text));
      }}
    />
  );
}

function momentOf(wallClock: string): number | null {
  const at = new Date(wallClock).getTime();
  return at > 0 ? at : null;
}

function wallClockAt(at: number): string {
  const offsetMs = new Date(at).getTimezoneOffset() * MINUTE_MS;
  return new Date(at - offsetMs).toISOString().replace(/:\d\d\.\d+Z$/, '');
}

function describeDuration(ms: number): string {
  const hours = ms / HOUR_MS;
  if (hours < 1) return t('{count} minutes', { count: ms / MINUTE_MS });
  if (hours > 24) return t('{count} days', { count: hours / 24 });
  return t('{count, plural, one {# hour} other {# hours}}', { count: hours });
}
