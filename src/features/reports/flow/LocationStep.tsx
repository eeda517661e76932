import { locateOutline, refreshOutline, searchOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { STRICT } from '../../../domain/cases/evidence-policy';
import { t } from '../../../domain/language/translate';
import { Button, ButtonRow } from '../../../ui/Button';
import { Hint } from '../../../ui/Card';
import { Badge } from '../../../ui/StatusBadge';
import { formatAccuracy } from '../../../ui/wording';
import { OutOfReach, useOutOfReach } from '../../organisations/OutOfReach';
import { TownMap } from '../../town/TownMap';
import { AddressSearchSheet } from '../../town/AddressSearchSheet';
import { LocationAsk, LocationBlocked } from './LocationPermission';
import styles from './LocationStep.module.css';
import { OutsideTown } from './OutsideTown';
import { StepScreen, type Flow } from './StepScreen';
import type { Gps } from './use-gps';
import { usePlacing, type Placing } from './use-placing';

export function LocationStep({ flow }: { flow: Flow }): ReactNode {
  const { gps, addresses } = flow;
  const isStrict = flow.category.evidence === 'strict';
  const placing = usePlacing(flow);
  const { place, isHeld, canConfirm } = placing;
  const outOfReach = useOutOfReach(flow.category, place?.position);
  const [isByHand, setByHand] = useState(false);
  const [isSearching, setSearching] = useState(false);
  const screen = { flow, step: 'location', title: t('Location') } as const;

  if (gps.needsAsking && !isHeld && !isByHand) {
    return (
      <StepScreen {...screen}>
        <LocationAsk onAllow={gps.start} onByHand={isStrict ? undefined : () => setByHand(true)} />
      </StepScreen>
    );
  }
  if (isStrict && gps.status === 'denied' && !isHeld) {
    return (
      <StepScreen {...screen}>
        <LocationBlocked onRetry={gps.start} />
      </StepScreen>
    );
  }

  return (
    <StepScreen {...screen} layout="fill">
      <div className={styles.step}>
        <TownMap
          className={styles.map}
          label={t('Map of the report’s location')}
          {...placing.map}
        />
        <div className={styles.panel}>
          <div className={styles.place}>
            <h2>{place ? place.address || t('No address nearby') : t('Where is the problem?')}</h2>
            {place?.fix && (isStrict || !isHeld) && (
              <Badge tone={canConfirm ? 'accent' : 'warning'} icon={locateOutline}>
                {formatAccuracy(place.fix.accuracyMeters)}
              </Badge>
            )}
          </div>
          <div role="status">
            <Hint>{isStrict ? strictAdvice(placing, gps) : standardAdvice(placing, gps)}</Hint>
          </div>
          {place && (
            <OutsideTown
              position={place.position}
              onReturn={isStrict ? undefined : placing.goToTown}
            />
          )}
          {outOfReach && <OutOfReach refusal={outOfReach} />}
          <ButtonRow>
            {!isStrict && addresses && (
              <Button variant="secondary" icon={searchOutline} onClick={() => setSearching(true)}>
                {t('Find address')}
              </Button>
            )}
            {(isHeld || (!isStrict && !place)) && (
              <Button variant="secondary" icon={locateOutline} onClick={placing.followFix}>
                {t('My location')}
              </Button>
            )}
            {isStrict && !canConfirm && (
              <Button variant="secondary" icon={refreshOutline} onClick={gps.start}>
                {t('Try again')}
              </Button>
            )}
          </ButtonRow>
          <Button disabled={!canConfirm || outOfReach !== null} onClick={placing.confirm}>
            {t('Confirm location')}
          </Button>
        </div>
      </div>
      {isSearching && addresses && (
        <AddressSearchSheet
          addresses={addresses}
          onChoose={placing.goToAddress}
          onClose={() => setSearching(false)}
        />
      )}
    </StepScreen>
  );
}

function strictAdvice({ place, canConfirm }: Placing, { status }: Gps): string {
  const limit = { limit: STRICT.meters };
  if (canConfirm)
    return t('Stand next to the problem. You can move the pin up to {limit} m.', limit);
  if (place) {
    return t('Waiting for a better signal: this needs {limit} m or better. Open sky helps.', limit);
  }
  return status === 'unavailable'
    ? t('Your position cannot be found. Check that location is switched on, and go outdoors.')
    : t('Finding where you are…');
}

function standardAdvice({ place }: Placing, { status }: Gps): string {
  if (place) return t('Not quite right? Drag the pin, or tap the map.');
  if (status === 'searching') return t('Finding where you are… You can also drag the pin.');
  if (status === 'denied')
    return t('Location is blocked, so drag the pin to the spot, or tap the map.');
  if (status === 'unavailable')
    return t('Your position cannot be found, so drag the pin to the spot.');
  return t('Drag the pin to the spot, or tap the map.');
}
