import { useMemo, type ReactNode } from 'react';
import { extentOf, outsideWarning, withinTown } from '../../domain/imports/outside-rows';
import type { FileItem, Reading } from '../../domain/imports/reading';
import { t } from '../../domain/language/translate';
import { ErrorNote } from '../../ui/ErrorNote';
import { SwitchField } from '../../ui/SwitchField';
import { useTown, useZones } from '../town/use-town';

interface Outside<Item> {
  warning?: string;
  /** The reading without those rows, where there are some, and others are left. */
  rest?: Reading<Item>;
}

export function useOutsideRows<Item extends FileItem>(reading?: Reading<Item>): Outside<Item> {
  const zones = useZones();
  const streets = useTown()?.basemap;

  return useMemo(() => {
    const extent = extentOf(zones, streets);
    const warning = reading && outsideWarning(reading.items, extent);
    if (!warning) return {};
    const rest = withinTown(reading, extent);
    return rest.items.length > 0 ? { warning, rest } : { warning };
  }, [reading, zones, streets]);
}

interface OutsideRowsProps extends Outside<FileItem> {
  isLeftOut: boolean;
  onChange: (isLeftOut: boolean) => void;
}

export function OutsideRows({ warning, rest, isLeftOut, onChange }: OutsideRowsProps): ReactNode {
  return (
    <ErrorNote error={warning}>
      {rest && (
        <SwitchField
          label={t('Leave out what lies outside the town')}
          value={isLeftOut}
          onChange={onChange}
        />
      )}
    </ErrorNote>
  );
}
