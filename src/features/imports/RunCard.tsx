import type { ReactNode } from 'react';
import { totalOf } from '../../domain/imports/batches';
import { t } from '../../domain/language/translate';
import { Button, ButtonRow } from '../../ui/Button';
import { Card, Hint } from '../../ui/Card';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import type { StepProps } from './FileImport';
import styles from './imports.module.css';
import type { ImportPlan, Progress } from './use-import-run';

interface RunCardProps<Item> extends Pick<
  StepProps<unknown>,
  'run' | 'isStale' | 'skippedCount' | 'onClose'
> {
  label: string;
  /** What to know before pressing. */
  caution?: string;
  plan: () => ImportPlan<Item>;
}

export function RunCard<Item>(props: RunCardProps<Item>): ReactNode {
  const { run, isStale, skippedCount, onClose, label, caution, plan } = props;
  const { progress, isBusy, error } = run;
  const isImported = progress?.isDone && !progress.isDryRun;

  return (
    <Card>
      {progress && !progress.isDone && (
        <label className={styles.progress}>
          {t('{done, number} of {total, number}', {
            done: totalOf(progress.tally),
            total: progress.total,
          })}
          <progress value={totalOf(progress.tally)} max={progress.total} />
        </label>
      )}
      <div role="status" className={styles.outcome}>
        {progress?.isDone && (
          <Note>
            <p>{describeOutcome(progress)}</p>
            {skippedCount > 0 && (
              <p>
                {t(
                  '{count, plural, one {# row is} other {# rows are}} left out, as listed above.',
                  { count: skippedCount },
                )}
              </p>
            )}
          </Note>
        )}
      </div>
      <ErrorNote error={error}>
        {progress && <p>{t('Start it again to carry on. Nothing is added twice.')}</p>}
      </ErrorNote>
      {caution && !isImported && <Hint>{caution}</Hint>}
      <ButtonRow>
        <Button
          isBusy={isBusy || isStale}
          onClick={isImported ? onClose : () => run.start(plan, false)}
        >
          {isImported ? t('Done') : label}
        </Button>
        {!isImported && (
          <Button
            variant="secondary"
            disabled={isBusy || isStale}
            onClick={() => run.start(plan, true)}
          >
            {t('Check without importing')}
          </Button>
        )}
      </ButtonRow>
      {isBusy && <Hint>{t('Keep this page open until it has finished.')}</Hint>}
    </Card>
  );
}

function describeOutcome({ tally, isDryRun }: Progress): string {
  return isDryRun
    ? t(
        'Nothing was changed. An import would add {added, number}, update {updated, number} and find {known, number} already here.',
        { ...tally },
      )
    : t(
        'Imported: {added, number} added, {updated, number} updated, {known, number} already here.',
        { ...tally },
      );
}
