import { useState } from 'react';
import { STRICT, type Fix } from '../../../domain/cases/evidence-policy';
import { centreOf, distanceMeters, type Position } from '../../../domain/geo/position';
import { t } from '../../../domain/language/translate';
import type { Place } from '../../../domain/reports/draft';
import { placeAt, placeProblem } from '../../../domain/reports/draft-rules';
import type { AddressMatch } from '../../../domain/streets/addresses';
import { ZOOM, type MapPin, type MapView } from '../../../ui/map/map-props';
import { useTownBounds } from '../../town/use-town';
import type { Flow } from './StepScreen';

export interface Placing {
  /** What the screen shows. `null` with no fix, until a pin is placed. */
  place: Place | null;
  /** The place no longer follows the live fix. */
  isHeld: boolean;
  canConfirm: boolean;
  map: { view: MapView; pin: MapPin | null; fix: Fix | null };
  followFix: () => void;
  goToTown: () => void;
  goToAddress: (match: AddressMatch) => void;
  confirm: () => void;
}

/** The map stays put while the fix wanders less than this, so that the pin can be caught. */
const WANDER_METERS = 10;
const WHOLE_WORLD = { centre: { lat: 20, lon: 0 }, zoom: 2 };

export function usePlacing({ draft, category, gps, addresses, change, goTo }: Flow): Placing {
  const isStrict = category.evidence === 'strict';
  const held = placeProblem(draft.place, category.evidence) ? null : draft.place;
  const fix = isStrict ? (held?.fix ?? gps.fix) : (gps.fix ?? held?.fix ?? null);
  const position = held?.position ?? gps.fix;
  const place =
    position && placeAt(position, fix, held?.address || addresses?.addressAt(position) || '');
  const canConfirm = !placeProblem(place, category.evidence);

  const [centre, setCentre] = useState<Position | null>(null);
  const hasWandered =
    !held && position && centre && distanceMeters(centre, position) > WANDER_METERS;
  if (place && (!centre || hasWandered)) setCentre(place.position);

  const townBounds = useTownBounds();
  const overview = townBounds ? { centre: centreOf(townBounds), zoom: ZOOM.town } : WHOLE_WORLD;
  // A pin placed on the overview leaves the map where the person has put it.
  const [isOverviewKept, setOverviewKept] = useState(false);
  const [sought, setSought] = useState<AddressMatch | null>(null);
  const zoom = isStrict && canConfirm ? ZOOM.house + 1 : ZOOM.street + 1;

  function movePin(to: Position): void {
    if (!place) setOverviewKept(true);
    // A number that the map lacks stays for as long as the pin is on its street.
    const isOnStreet = sought?.street && addresses?.addressAt(to)?.includes(sought.street);
    change({ place: placeAt(to, fix, isOnStreet ? sought.label : '') });
  }

  function pin(): MapPin | null {
    const label = t('The problem');
    if (!isStrict) return { label, position: position ?? overview.centre, onMove: movePin };
    if (!position || !fix || !canConfirm) return null;
    return {
      label,
      position,
      onMove: movePin,
      tether: { centre: fix, radiusMeters: STRICT.meters },
    };
  }

  function hold(next: Place | null): void {
    change({ place: next });
    setCentre(null);
    setSought(null);
    setOverviewKept(false);
  }

  return {
    place,
    isHeld: held !== null,
    canConfirm,
    map: { view: centre && !isOverviewKept ? { centre, zoom } : overview, pin: pin(), fix },
    followFix() {
      hold(null);
      if (!gps.fix) gps.start();
    },
    goToTown() {
      hold(placeAt(overview.centre, fix));
      setOverviewKept(true);
    },
    goToAddress(match) {
      hold(placeAt(match.position, fix, match.label));
      setSought(match);
    },
    confirm() {
      change({ place });
      goTo('photo');
    },
  };
}
