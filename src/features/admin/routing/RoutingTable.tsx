import { chevronBackOutline, chevronForwardOutline } from 'ionicons/icons';
import { useRef, useState, type ReactNode } from 'react';
import { createCaseSearch } from '../../../domain/cases/search';
import { t } from '../../../domain/language/translate';
import { winningRoute } from '../../../domain/zones/routing';
import { BOUNDARY_ID } from '../../../domain/zones/zone';
import { IconButton } from '../../../ui/Button';
import { Hint } from '../../../ui/Card';
import { TextField } from '../../../ui/Fields';
import { describePlace, isSamePlace, nameIn, type Place } from '../route-wording';
import type { RouteDraft } from '../RouteSheet';
import type { Setup } from '../use-setup';
import styles from './RoutingTable.module.css';
import { useShownColumns } from './use-shown-columns';

const MOST_ROWS = 60;

interface RoutingTableProps {
  setup: Setup;
  onOpen: (route: RouteDraft) => void;
}

/** A row for each zone and a column for each category. */
export function RoutingTable({ setup, onOpen }: RoutingTableProps): ReactNode {
  const [text, setText] = useState('');
  const found = createCaseSearch(setup.zones, ({ name }) => [name])(text);
  const rows = [{ id: null, name: t('Any zone') }, ...found.slice(0, MOST_ROWS)];
  const columns = [{ id: null, name: t('Everything') }, ...setup.categories];
  const scroller = useRef<HTMLDivElement>(null);
  const { before, after, turn } = useShownColumns(scroller, columns.length);

  return (
    <>
      <TextField type="search" label={t('Find a zone')} value={text} onChange={setText} />
      {before + after > 0 && (
        <div className={styles.turner}>
          <span>
            {t(
              '{shown, plural, one {Column {last}} other {Columns {first} to {last}}} of {count}',
              {
                shown: columns.length - before - after,
                first: before + 1,
                last: columns.length - after,
                count: columns.length,
              },
            )}
          </span>
          <IconButton
            icon={chevronBackOutline}
            label={t('Earlier columns')}
            aria-disabled={before === 0}
            onClick={() => turn('before')}
          />
          <IconButton
            icon={chevronForwardOutline}
            label={t('More columns')}
            aria-disabled={after === 0}
            onClick={() => turn('after')}
          />
        </div>
      )}
      <div ref={scroller} className={styles.scroller}>
        <table aria-label={t('Routes')}>
          <thead>
            <tr>
              <th scope="col">{t('Zone')}</th>
              {columns.map(({ id, name }) => (
                <th key={id} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id: zoneId, name }) => (
              <tr key={zoneId}>
                <th scope="row">{name}</th>
                {columns.map(({ id: categoryId }) => (
                  <Cell
                    key={categoryId}
                    setup={setup}
                    place={{ zoneId, categoryId }}
                    onOpen={onOpen}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {found.length > MOST_ROWS && (
        <Hint>
          {t('{count, number} more. Search to find them.', { count: found.length - MOST_ROWS })}
        </Hint>
      )}
      <Hint>
        {t(
          'Bold cells have a route of their own, and the others follow a wider one. Where zones overlap, try the place itself.',
        )}
      </Hint>
    </>
  );
}

function Cell({ setup, place, onOpen }: RoutingTableProps & { place: Place }): ReactNode {
  const around = place.zoneId === null ? [] : [{ id: place.zoneId }, { id: BOUNDARY_ID }];
  const route = winningRoute(setup.routes, around, place.categoryId);
  const own = route && isSamePlace(route, place) ? route : undefined;
  const who = route ? nameIn(setup.organisations, route.organisationId) : t('Admin’s queue');
  const values = { place: describePlace(setup, place), who };

  return (
    <td>
      <button
        type="button"
        data-own={own !== undefined}
        aria-label={own ? t('{place}: {who}', values) : t('{place}: {who}, by default', values)}
        onClick={() => onOpen(own ?? { ...place, organisationId: null })}
      >
        {who}
      </button>
    </td>
  );
}
