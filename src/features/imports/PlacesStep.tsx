import { useMemo, useState, type ReactNode } from 'react';
import type { FilePlace } from '../../domain/imports/reading';
import { t } from '../../domain/language/translate';
import {
  checkRoomFor,
  isSameLayerName,
  PLACE_LIMITS,
  suggestLayerName,
} from '../../domain/places/place';
import { Card } from '../../ui/Card';
import { TextField } from '../../ui/Fields';
import type { StepProps } from './FileImport';
import styles from './imports.module.css';
import { ItemPreview } from './ItemPreview';
import { RunCard } from './RunCard';
import type { ImportPlan } from './use-import-run';
import { usePlaceLayers } from './use-place-layers';

export function PlacesStep(props: StepProps<FilePlace>): ReactNode {
  const { items, fileName, run, children } = props;
  const layers = usePlaceLayers();
  const [typed, setTyped] = useState<string>();
  const suggested = useMemo(
    () => suggestLayerName(fileName, items, layers),
    [fileName, items, layers],
  );
  const layerName = typed?.trim() || suggested;
  const count = items.length;
  const layerHint = layers.some(({ name }) => isSameLayerName(name, layerName))
    ? t('This layer exists. New places are added, and known references are updated.')
    : t('This makes a new layer.');

  function plan(): ImportPlan<FilePlace> {
    checkRoomFor(count, layerName, layers);
    return { path: '/api/imports/places', items, bodyOf: (places) => ({ layerName, places }) };
  }

  return (
    <>
      <fieldset className={styles.steps} disabled={run.isBusy}>
        <ItemPreview
          summary={t('{count, plural, one {# place} other {# places}}', { count })}
          items={items}
          headings={[t('Name'), t('Reference')]}
          cellsOf={({ name, reference }) => [name, reference]}
        />
        {children}
        <Card title={t('Layer')}>
          <TextField
            label={t('Name of the layer')}
            hint={run.progress && !run.progress.isDryRun ? undefined : layerHint}
            value={typed ?? suggested}
            placeholder={suggested}
            maxLength={PLACE_LIMITS.nameLength}
            onChange={(text) => {
              run.reset();
              setTyped(text);
            }}
          />
        </Card>
      </fieldset>
      <RunCard
        {...props}
        label={t('Import {count, plural, one {# place} other {# places}}', { count })}
        plan={plan}
      />
    </>
  );
}
