import type { ReactNode } from 'react';
import type { DraftPart } from '../../../../domain/alerts/draft';
import { t } from '../../../../domain/language/translate';
import { FilterChips } from '../../../../ui/FilterChips';

interface PartChipsProps {
  label: string;
  parts: readonly DraftPart[];
  part: DraftPart;
  showPart: (id: string) => void;
}

export function PartChips({ label, parts, part, showPart }: PartChipsProps): ReactNode {
  if (parts.length < 2) return null;
  const options = parts.map(({ id, areaName }, index) => ({
    value: id,
    label: t('{number}. {area}', { number: index + 1, area: areaName.trim() || t('No name yet') }),
  }));
  return <FilterChips label={label} options={options} value={part.id} onChange={showPart} />;
}
