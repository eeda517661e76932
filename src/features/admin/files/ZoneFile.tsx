import { useState, type ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import type { ZonesPreview } from '../../../domain/town/setup-files';
import { placeZones } from '../../../domain/zones/place-zones';
import type { Zone } from '../../../domain/zones/zone';
import { Hint } from '../../../ui/Card';
import { Note } from '../../../ui/ErrorNote';
import { ZonesMap } from '../zones/ZonesMap';
import { adviceFor } from './file-wording';
import { FileChoice } from './FileChoice';
import styles from './Files.module.css';
import { FarAwayNote } from './FarAwayNote';
import { ReadingOptions } from './ReadingOptions';
import type { SetupFile } from './use-setup-file';

const MOST_NAMES = 5;
const MOST_SKIPPED = 100;

interface ZoneFileProps {
  upload: SetupFile<ZonesPreview>;
  as: 'zones' | 'boundary';
  /** The zones that the town has. */
  known: readonly Zone[];
}

/** Picks a file of zones, and shows what would come of it. */
export function ZoneFile({ upload, as, known }: ZoneFileProps): ReactNode {
  const { file, preview, error } = upload;
  const [choiceCount, setChoiceCount] = useState(0);

  function choose(chosen: File): void {
    setChoiceCount(choiceCount + 1);
    upload.read(chosen, { as });
  }

  return (
    <>
      <Hint>{t('GeoJSON, KML, KMZ or a zipped Shapefile, in any projection.')}</Hint>
      <FileChoice upload={upload} onChoose={choose} />
      {preview && (
        <>
          <p role="status">
            {as === 'zones'
              ? describeZones(preview.zones, known)
              : t(
                  '{count, plural, =1 {This outline becomes} other {These # areas together become}} the boundary.',
                  { count: preview.zones.length },
                )}
          </p>
          <ZonesMap label={t('Map of the file')} zones={preview.zones} isNamed={as === 'zones'} />
          <FarAwayNote bounds={preview.zones.map(({ bounds }) => bounds)} />
          {as === 'zones' && preview.zones.every(({ name }) => !/\p{L}/u.test(name)) && (
            <Note>
              {t(
                'These names are numbers, and residents will see them. Choose another column under “Wrong names, or in the wrong place?”, or rename the zones later.',
              )}
            </Note>
          )}
          {preview.warnings.map((warning) => (
            <Note key={warning}>{warning}</Note>
          ))}
          <Skipped rows={preview.skipped} />
        </>
      )}
      {file && (
        <ReadingOptions
          key={choiceCount}
          columns={preview?.columns ?? []}
          isNeeded={adviceFor(error) !== null}
          onRead={(options) => upload.read(file, { as, ...options })}
        />
      )}
    </>
  );
}

function describeZones(zones: readonly Zone[], known: readonly Zone[]): string {
  const knownIds = new Set(known.map(({ id }) => id));
  const replaced = placeZones(known, zones).filter(({ id }) => knownIds.has(id));
  const namesOf = (some: readonly Zone[]): string =>
    [...some.slice(0, MOST_NAMES).map(({ name }) => name), ...(some[MOST_NAMES] ? ['…'] : [])].join(
      ', ',
    );

  const found = t('{count, plural, one {# zone} other {# zones}} found: {names}', {
    count: zones.length,
    names: namesOf(zones),
  });
  if (replaced.length === 0) return found;
  return t(
    '{found}. {count, plural, one {# replaces the shape of a zone} other {# replace the shapes of zones}} that you have: {names}',
    {
      found,
      count: replaced.length,
      names: namesOf(replaced),
    },
  );
}

function Skipped({ rows }: { rows: ZonesPreview['skipped'] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <details className={styles.more} open={rows.length <= MOST_NAMES}>
      <summary>
        {t('{count, plural, one {# row is} other {# rows are}} skipped', { count: rows.length })}
      </summary>
      <ul>
        {rows.slice(0, MOST_SKIPPED).map(({ row, reason }) => (
          <li key={row}>{t('Row {row, number}: {reason}', { row, reason })}</li>
        ))}
        {rows.length > MOST_SKIPPED && (
          <li>{t('And {count, number} more.', { count: rows.length - MOST_SKIPPED })}</li>
        )}
      </ul>
    </details>
  );
}
