import { cloudOfflineOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import type { Case } from '../../../domain/cases/case';
import { standingName } from '../../../domain/cases/standing';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { RowList } from '../../../ui/Card';
import { CaseRow } from '../../../ui/CaseRow';
import { EmptyState } from '../../../ui/EmptyState';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { CasePhoto } from '../../photos/CasePhoto';
import { CaseBadges } from '../case/CaseBadges';
import { caseName, categoryName, categoryOf, placeName } from '../workplace/names';
import { useWorkplace } from '../workplace/workplace';
import styles from './lists.module.css';

const PAGE_SIZE = 40;

interface CaseListProps {
  label: string;
  cases: readonly Case[];
  base: string;
  openId: string | undefined;
  factsOf: (kase: Case) => (string | false | null)[];
  /** Shown where the cases have arrived, and none is listed. */
  empty: ReactNode;
  /** With this, each row has a box to tick. */
  selection?: { ids: readonly string[]; onChange: (ids: string[]) => void } | null;
}

export function CaseList(props: CaseListProps): ReactNode {
  const { label, cases, base, openId, factsOf, empty, selection } = props;
  const workplace = useWorkplace();
  const [shownCount, setShownCount] = useState(PAGE_SIZE);

  if (cases.length === 0) return workplace.status === 'ready' ? empty : <CasesNotHere />;

  return (
    <>
      <RowList label={label}>
        {cases.slice(0, shownCount).map((kase) => {
          const [photo] = kase.evidence.flatMap(({ photos }) => photos);
          const category = categoryOf(workplace, kase);
          return (
            <CaseRow
              key={kase.id}
              href={`${base}/${kase.id}`}
              icon={category?.icon}
              title={categoryName(workplace, kase)}
              address={placeName(kase)}
              status={kase.status}
              statusName={standingName(category?.workflow, kase.status, kase.events)}
              badges={<CaseBadges kase={kase} />}
              facts={factsOf(kase)}
              thumbnail={photo && <CasePhoto caseId={kase.id} photo={photo} size="thumb" />}
              isSelected={kase.id === openId}
              lead={
                selection && (
                  <label className={styles.tick}>
                    <input
                      type="checkbox"
                      aria-label={t('Select {name}', { name: caseName(workplace, kase) })}
                      checked={selection.ids.includes(kase.id)}
                      onChange={({ target }) =>
                        selection.onChange(
                          target.checked
                            ? [...selection.ids, kase.id]
                            : selection.ids.filter((id) => id !== kase.id),
                        )
                      }
                    />
                  </label>
                )
              }
            />
          );
        })}
      </RowList>
      {cases.length > shownCount && (
        <Button variant="secondary" onClick={() => setShownCount(shownCount + PAGE_SIZE)}>
          {t('Show more ({count, number} left)', { count: cases.length - shownCount })}
        </Button>
      )}
    </>
  );
}

function CasesNotHere(): ReactNode {
  const device = useDevice();
  if (useWorkplace().status === 'loading') return <ListSkeleton rows={6} />;

  return (
    <EmptyState
      icon={cloudOfflineOutline}
      title={t('The cases are not on this device yet')}
      text={t('They arrive as soon as the server can be reached, and then stay for use offline.')}
    >
      <Button variant="secondary" onClick={() => void device.syncNow()}>
        {t('Try again')}
      </Button>
    </EmptyState>
  );
}
