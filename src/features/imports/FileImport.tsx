import { useState, type ComponentType, type ReactNode } from 'react';
import type { FileItem, ReadingOptions } from '../../domain/imports/reading';
import { t } from '../../domain/language/translate';
import { Refused } from '../../domain/refusals/refusal';
import { Button } from '../../ui/Button';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { ListSkeleton } from '../../ui/ListSkeleton';
import { ColumnMapping } from './ColumnMapping';
import type { ChosenFile } from './FileChoice';
import styles from './imports.module.css';
import { OutsideRows, useOutsideRows } from './OutsideRows';
import { describeProblem, withoutFlags } from './problem-wording';
import { ReadingSettings } from './ReadingSettings';
import { SkippedRows } from './SkippedRows';
import { useFilePreview } from './use-file-preview';
import { useImportRun, type ImportRun } from './use-import-run';

export interface StepProps<Item> {
  items: Item[];
  skippedCount: number;
  fileName: string;
  run: ImportRun;
  /** The items may be about to change, so they cannot be imported yet. */
  isStale: boolean;
  onClose: () => void;
  /** How the file is read, to be shown below the preview. */
  children: ReactNode;
}

interface FileImportProps<Item> {
  chosen: ChosenFile;
  onClose: () => void;
  Step: ComponentType<StepProps<Item>>;
}

/** Reads a file, and lets a person settle how. The step shows its items, and imports them. */
export function FileImport<Item extends FileItem>(props: FileImportProps<Item>): ReactNode {
  const { chosen, onClose, Step } = props;
  const [options, setOptions] = useState<ReadingOptions>({});
  const { preview, error, isReading, retry } = useFilePreview<Item>(chosen, options);
  const run = useImportRun();
  const outside = useOutsideRows(preview);
  const [leavesOutside, setLeavesOutside] = useState(false);
  const reading = (leavesOutside && outside.rest) || preview;
  const refusal = error instanceof Refused ? error.refusal : preview?.problem;
  const isUnanswered =
    Boolean(error) && (!(error instanceof Refused) || refusal?.code === 'offline');

  function change(next: ReadingOptions): void {
    run.reset();
    setOptions(next);
  }

  function leaveOutside(isLeftOut: boolean): void {
    run.reset();
    setLeavesOutside(isLeftOut);
  }

  const settings = <ReadingSettings {...{ options, preview, refusal }} onChange={change} />;
  const mapping = preview && (
    <ColumnMapping kind={chosen.kind} preview={preview} options={options} onChange={change} />
  );

  return (
    <>
      <div className={styles.heading}>
        <h2>{chosen.file.name}</h2>
        <Button variant="quiet" disabled={run.isBusy} onClick={onClose}>
          {t('Choose another file')}
        </Button>
      </div>
      <ErrorNote
        error={refusal ? describeProblem(refusal) : error}
        onRetry={isUnanswered ? retry : undefined}
      />
      {!preview && isReading && <ListSkeleton />}
      {preview?.warnings.map((warning) => (
        <Note key={warning}>{withoutFlags(warning)}</Note>
      ))}
      {outside.warning && (
        <div inert={run.isBusy}>
          <OutsideRows {...outside} isLeftOut={leavesOutside} onChange={leaveOutside} />
        </div>
      )}
      {reading && !preview?.problem ? (
        <Step
          {...{ run, onClose }}
          items={reading.items}
          skippedCount={reading.skipped.length}
          fileName={chosen.file.name}
          isStale={isReading || Boolean(error)}
        >
          <SkippedRows skipped={reading.skipped} />
          {mapping}
          {settings}
        </Step>
      ) : (
        <>
          {refusal && !isUnanswered && settings}
          {mapping}
        </>
      )}
    </>
  );
}
