import { listOutline, mapOutline } from 'ionicons/icons';
import { useContext, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { Case } from '../../../domain/cases/case';
import type { Fix } from '../../../domain/cases/evidence-policy';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { HeaderStatus, Screen } from '../../../ui/Screen';
import { TownMap } from '../../town/TownMap';
import { CaseScreen } from '../case/CaseScreen';
import { caseName } from '../workplace/names';
import { useIsDesk } from '../workplace/use-is-desk';
import { useWorkplace } from '../workplace/workplace';
import styles from './Workspace.module.css';

interface WorkspaceProps {
  title: string;
  subtitle?: string;
  /** The list's path. A case opens under it. */
  base: string;
  openId: string | undefined;
  /** For the map. */
  cases: readonly Case[];
  fix?: Fix | null;
  toolbar: ReactNode;
  /** The list. */
  children: ReactNode;
}

/** List beside map on a desk, one column in the field. Both keep their place while a case is open. */
export function Workspace(props: WorkspaceProps): ReactNode {
  const { title, subtitle, base, openId, cases, fix, toolbar, children } = props;
  const isDesk = useIsDesk();
  const syncIndicator = useContext(HeaderStatus);
  const [wantsMap, setWantsMap] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  const map = <CasesMap cases={cases} base={base} fix={fix} />;

  // Closing a case hands the title and the focus back to the list.
  const lastOpenId = useRef(openId);
  useEffect(() => {
    const closedId = lastOpenId.current;
    lastOpenId.current = openId;
    if (openId || !closedId) return;

    document.title = t('{title} · Hereabouts', { title });
    const row = list.current?.querySelector<HTMLElement>(`a[href$="/${CSS.escape(closedId)}"]`);
    (row ?? list.current?.querySelector('h1'))?.focus();
  }, [openId, title]);

  const viewSwitch = !isDesk && (
    <Button
      variant="quiet"
      icon={wantsMap ? listOutline : mapOutline}
      onClick={() => setWantsMap(!wantsMap)}
    >
      {wantsMap ? t('List') : t('Map')}
    </Button>
  );

  return (
    <div className={styles.workspace}>
      <div className={styles.list} ref={list} inert={!isDesk && Boolean(openId)}>
        <HeaderStatus value={isDesk || !openId ? syncIndicator : null}>
          <Screen {...{ title, subtitle, toolbar }} actions={viewSwitch} layout="fill">
            {wantsMap && !isDesk ? map : <div className={styles.rows}>{children}</div>}
          </Screen>
        </HeaderStatus>
      </div>
      {isDesk && (
        <div className={styles.beside} inert={Boolean(openId)}>
          {map}
        </div>
      )}
      {openId && (
        <div className={styles.case}>
          <HeaderStatus value={isDesk ? null : syncIndicator}>
            <CaseScreen key={openId} id={openId} base={base} />
          </HeaderStatus>
        </div>
      )}
    </div>
  );
}

function CasesMap({ cases, base, fix }: Pick<WorkspaceProps, 'cases' | 'base' | 'fix'>): ReactNode {
  const workplace = useWorkplace();
  const [, navigate] = useLocation();
  const markers = useMemo(
    () =>
      cases.map((kase) => {
        const { id, position, status } = kase;
        return { id, position, status, label: caseName(workplace, kase) };
      }),
    [cases, workplace],
  );

  return (
    <TownMap
      label={t('Map of these cases')}
      markers={markers}
      fix={fix}
      canLocate
      onSelect={(id) => navigate(`${base}/${id}`)}
    />
  );
}
