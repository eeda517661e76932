import { Fragment, type ReactNode } from 'react';
import type { Comparison } from '../../domain/dashboard/comparison';
import { t } from '../../domain/language/translate';
import { Hint } from '../../ui/Card';
import { Breakdown } from './Breakdown';
import styles from './Dashboard.module.css';
import { MEASURES } from './measures';

/** Each community's municipalities side by side, by every measure. */
export function CommunityFigures({ communities }: Comparison): ReactNode {
  return (
    <>
      {communities.map(({ id, name, municipalities }) => {
        const lines = municipalities.map(({ id, name, totals }) => ({
          key: id,
          label: name,
          totals,
        }));
        return (
          <Fragment key={id}>
            <h2>{name}</h2>
            <div className={styles.columns}>
              {Object.values(MEASURES).map((measure) => (
                <Breakdown
                  key={measure.label}
                  grouping={{ title: t(measure.label), heading: t('Municipality'), lines }}
                  measure={measure}
                />
              ))}
            </div>
          </Fragment>
        );
      })}
      <Hint>
        {t(
          'Members see each other’s totals, and never a case. The town’s own line counts its departments, contractors and charities together.',
        )}
      </Hint>
    </>
  );
}
