import { gitBranchOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { createCaseSearch } from '../../domain/cases/search';
import { t } from '../../domain/language/translate';
import type { Route } from '../../domain/town/town';
import { setRoute } from '../../domain/town/town-actions';
import { Hint, RowList } from '../../ui/Card';
import { TextField } from '../../ui/Fields';
import { MenuRow } from '../../ui/MenuRow';
import { WaitingBadge } from './Changes';
import { describePlace, isSamePlace, nameIn } from './route-wording';
import type { Setup } from './use-setup';

const SEARCH_ABOVE = 12;
const MOST_SHOWN = 100;

/** Zone by zone, and within a zone in the order in which routes are tried. */
export function RouteList(props: { setup: Setup; onOpen: (route: Route) => void }): ReactNode {
  const { setup, onOpen } = props;
  const [text, setText] = useState('');
  const waiting = setup.waiting(setRoute);

  const [zoneRank, categoryRank] = [rankIn(setup.zones), rankIn(setup.categories)];
  const rows = [...setup.routes]
    .sort(
      (a, b) =>
        zoneRank(a.zoneId) - zoneRank(b.zoneId) ||
        categoryRank(a.categoryId) - categoryRank(b.categoryId),
    )
    .map((route) => ({
      route,
      place: describePlace(setup, route),
      organisation: nameIn(setup.organisations, route.organisationId),
    }));
  const found = createCaseSearch(rows, ({ place, organisation }) => [place, organisation])(text);

  return (
    <>
      {(rows.length > SEARCH_ABOVE || text !== '') && (
        <TextField type="search" label={t('Find a route')} value={text} onChange={setText} />
      )}
      {found.length === 0 ? (
        <Hint>{t('No route matches.')}</Hint>
      ) : (
        <RowList label={t('Routes')}>
          {found.slice(0, MOST_SHOWN).map(({ route, place, organisation }) => (
            <MenuRow
              key={`${route.zoneId} ${route.categoryId}`}
              icon={gitBranchOutline}
              title={place}
              detail={t('Goes to {organisation}', { organisation })}
              badge={waiting.some((each) => isSamePlace(each, route)) && <WaitingBadge />}
              to={() => onOpen(route)}
            />
          ))}
        </RowList>
      )}
      {found.length > MOST_SHOWN && (
        <Hint>
          {t('{count, number} more. Search to find them.', { count: found.length - MOST_SHOWN })}
        </Hint>
      )}
    </>
  );
}

/** `null`, which stands for all of them, comes last. */
function rankIn(items: readonly { id: string }[]): (id: string | null) => number {
  const ranks = new Map<string | null, number>(items.map(({ id }, at) => [id, at]));
  return (id) => ranks.get(id) ?? items.length;
}
