import type { ReactNode } from 'react';
import type { Limits } from '../../domain/accounts/roles';
import { isOpen } from '../../domain/cases/status';
import { t } from '../../domain/language/translate';
import { Note } from '../../ui/ErrorNote';
import { useLimits } from '../staff/workplace/use-limits';
import { useWorkplace } from '../staff/workplace/workplace';
import { useCategories, useZones } from '../town/use-town';
import { LimitChoice } from './LimitChoice';

/** `null` where the limit is switched off. */
export interface LimitDraft {
  categoryIds: string[] | null;
  zoneIds: string[] | null;
}

export function draftOf(limits: Limits | undefined): LimitDraft {
  return {
    categoryIds: limits?.categoryIds.length ? limits.categoryIds : null,
    zoneIds: limits?.zoneIds.length ? limits.zoneIds : null,
  };
}

export function limitsIn({ categoryIds, zoneIds }: LimitDraft): Omit<Limits, 'id'> {
  return { categoryIds: categoryIds ?? [], zoneIds: zoneIds ?? [] };
}

/** An empty list would limit nothing, which is not what its switch says. */
export function problemWith({ categoryIds, zoneIds }: LimitDraft): string | false {
  if (categoryIds?.length === 0) return t('Choose a category, or switch that limit off.');
  return zoneIds?.length === 0 && t('Choose a zone, or switch that limit off.');
}

interface LimitFieldsProps {
  personId: string | undefined;
  organisationId: string;
  draft: LimitDraft;
  onChange: (draft: LimitDraft) => void;
}

export function LimitFields(props: LimitFieldsProps): ReactNode {
  const { draft, onChange } = props;
  const categories = useCategories();
  const zones = useZones();

  return (
    <>
      <LimitChoice
        words={{
          limit: t('Only some categories'),
          chosen: t('Their categories'),
          find: t('Find a category'),
          removed: t('A removed category'),
        }}
        among={categories}
        ids={draft.categoryIds}
        onChange={(categoryIds) => onChange({ ...draft, categoryIds })}
      />
      {(zones.length > 0 || draft.zoneIds) && (
        <LimitChoice
          words={{
            limit: t('Only some zones'),
            chosen: t('Their zones'),
            find: t('Find a zone'),
            removed: t('A removed zone'),
            hint: t('A zone includes the smaller zones inside it.'),
          }}
          among={zones}
          ids={draft.zoneIds}
          onChange={(zoneIds) => onChange({ ...draft, zoneIds })}
        />
      )}
      {(draft.categoryIds ?? draft.zoneIds) && !problemWith(draft) && <Outcome {...props} />}
    </>
  );
}

function Outcome({ personId, organisationId, draft }: LimitFieldsProps): ReactNode {
  const { cases, status } = useWorkplace();
  const isCovered = useLimits().coverage(limitsIn(draft));
  const open = cases.filter(
    (kase) => kase.organisationId === organisationId && isOpen(kase.status),
  );
  if (status !== 'ready' || open.length === 0) return null;

  const outside = open.filter((kase) => !isCovered(kase));
  const stranded = outside.filter(({ assigneeId }) => assigneeId === personId).length;
  return (
    <Note>
      {t(
        'They will see {count, number} of the organisation’s {total, plural, one {# open case} other {# open cases}}.',
        {
          count: open.length - outside.length,
          total: open.length,
        },
      )}{' '}
      {stranded > 0 &&
        t(
          '{count, plural, one {# of their jobs lies outside these limits. Assign it} other {# of their jobs lie outside these limits. Assign them}} to someone else.',
          { count: stranded },
        )}
    </Note>
  );
}
