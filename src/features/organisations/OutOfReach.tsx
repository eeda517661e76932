import type { ReactNode } from 'react';
import { offsetBy, type Position } from '../../domain/geo/position';
import { t } from '../../domain/language/translate';
import { refusalAt } from '../../domain/organisations/category-reach';
import { describeRefusal, type Refusal } from '../../domain/refusals/refusal';
import type { Category } from '../../domain/town/category';
import { ButtonLink } from '../../ui/Button';
import { ErrorNote } from '../../ui/ErrorNote';
import { useCommunityRecords } from './use-community-records';

/** A device has the zones' outlines, which lie up to 11 m off their true borders. */
const STEPS_METERS = [0, -12, 12];

/** Why this category cannot be reported there. Close to a border, the reporter is believed. */
export function useOutOfReach(category: Category, position: Position | undefined): Refusal | null {
  const records = useCommunityRecords();
  const refusal = position && refusalAt(records, category, position);
  if (!refusal) return null;

  const isClear = STEPS_METERS.every((east) =>
    STEPS_METERS.every((north) => refusalAt(records, category, offsetBy(position, east, north))),
  );
  return isClear ? refusal : null;
}

export function OutOfReach({ refusal }: { refusal: Refusal }): ReactNode {
  return (
    <ErrorNote error={describeRefusal(refusal)}>
      <ButtonLink href="/report" variant="secondary">
        {t('Choose another category')}
      </ButtonLink>
    </ErrorNote>
  );
}
