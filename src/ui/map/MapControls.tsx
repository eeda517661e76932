import { addOutline, locateOutline, removeOutline } from 'ionicons/icons';
import type { Map } from 'leaflet';
import { useEffect, useState, type ReactNode } from 'react';
import type { Fix } from '../../domain/cases/evidence-policy';
import { t } from '../../domain/language/translate';
import { IconButton } from '../Button';
import styles from './StreetMap.module.css';
import { show } from './use-view';

interface MapControlsProps {
  map: Map;
  fix?: Fix | null;
  onLocate?: () => void;
}

export function MapControls({ map, fix, onLocate }: MapControlsProps): ReactNode {
  const [isAwaitingFix, setAwaitingFix] = useState(false);

  // One press is one move: the map does not go on following the person.
  useEffect(() => {
    if (!isAwaitingFix || !fix) return;
    show(map, { centre: fix });
    setAwaitingFix(false);
  }, [map, isAwaitingFix, fix]);

  function locate(): void {
    setAwaitingFix(true);
    onLocate?.();
  }

  return (
    <div className={styles.controls}>
      <div>
        <IconButton icon={addOutline} label={t('Zoom in')} onClick={() => map.zoomIn()} />
        <IconButton icon={removeOutline} label={t('Zoom out')} onClick={() => map.zoomOut()} />
      </div>
      {onLocate && (
        <div>
          <IconButton icon={locateOutline} label={t('Show where I am')} onClick={locate} />
        </div>
      )}
    </div>
  );
}
