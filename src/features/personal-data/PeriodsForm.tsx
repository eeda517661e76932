import { useState, type ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import {
  RETENTION_RULES,
  type Periods,
  type RetentionTally,
} from '../../domain/personal-data/retention';
import { periodText, RULE_WORDS } from '../../domain/personal-data/retention-words';
import { Button, ButtonRow } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import { ErrorNote } from '../../ui/ErrorNote';
import { Form, SelectField } from '../../ui/Fields';
import { useAttempt } from '../../ui/use-attempt';
import { Tally } from './Tally';

const MONTHS = [6, 12, 18, 24, 36, 60, 84, 120];

interface PeriodsFormProps {
  saved: Periods;
  onSave: (periods: Periods) => Promise<void>;
}

/** Nothing is saved before its dry run has been shown. */
export function PeriodsForm({ saved, onSave }: PeriodsFormProps): ReactNode {
  const { api } = useDevice();
  const [periods, setPeriods] = useState(saved);
  const [tried, setTried] = useState<{ tally: RetentionTally; isToSave: boolean } | null>(null);
  const { run, isBusy, error } = useAttempt();
  const isChanged = RETENTION_RULES.some((rule) => periods[rule] !== saved[rule]);

  const tryOut = (isToSave: boolean): void =>
    void run(async () => {
      const tally = await api.send<RetentionTally>('POST', '/api/retention/dry-run', { periods });
      setTried({ tally, isToSave });
    });

  const outcome = tried && (
    <>
      <p>{t('Nothing has been erased. If these rules ran now:')}</p>
      <Tally tally={tried.tally} nothing={t('Nothing is old enough to go.')} />
    </>
  );

  return (
    <Card title={t('How long to keep')}>
      <Hint>
        {t('The rules run by themselves once a day. Residents can read them under Your data.')}
      </Hint>
      <Form onSubmit={() => tryOut(isChanged)}>
        {RETENTION_RULES.map((rule) => (
          <SelectField
            key={rule}
            label={t(RULE_WORDS[rule].label)}
            hint={t(RULE_WORDS[rule].hint)}
            options={optionsWith(saved[rule])}
            value={String(periods[rule] ?? '')}
            onChange={(months) => {
              setPeriods({ ...periods, [rule]: Number(months) || null });
              setTried(null);
            }}
          />
        ))}
        <ButtonRow>
          {isChanged && (
            <Button type="submit" isBusy={isBusy}>
              {t('Save')}
            </Button>
          )}
          <Button variant="secondary" isBusy={isBusy} onClick={() => tryOut(false)}>
            {t('Dry run')}
          </Button>
        </ButtonRow>
        <ErrorNote error={error} />
      </Form>
      <div role="status">{!tried?.isToSave && outcome}</div>
      {tried?.isToSave && (
        <ConfirmSheet
          title={t('Save these rules?')}
          confirm={t('Save the rules')}
          onConfirm={() => onSave(periods)}
          onClose={() => setTried(null)}
        >
          {outcome}
          <p>
            {t(
              'They first run a day from now, so you can still change them. What they erase cannot be brought back.',
            )}
          </p>
        </ConfirmSheet>
      )}
    </Card>
  );
}

function optionsWith(saved: number | null): { value: string; label: string }[] {
  const months = [...new Set([...MONTHS, saved ?? []].flat())].sort((a, b) => a - b);
  return [
    ...months.map((each) => ({ value: String(each), label: periodText(each) })),
    { value: '', label: t('For ever') },
  ];
}
