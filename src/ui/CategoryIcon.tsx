import {
  bulbOutline,
  carOutline,
  colorPaletteOutline,
  constructOutline,
  ellipsisHorizontalOutline,
  footstepsOutline,
  leafOutline,
  trailSignOutline,
  trashOutline,
  volumeHighOutline,
  waterOutline,
} from 'ionicons/icons';
import type { ReactNode } from 'react';
import styles from './CategoryIcon.module.css';
import { Icon } from './Icon';

/** By a category's `icon`. */
export const CATEGORY_ICONS: ReadonlyMap<string, string> = new Map([
  ['pothole', constructOutline],
  ['pavement', footstepsOutline],
  ['street-light', bulbOutline],
  ['drain', waterOutline],
  ['sign', trailSignOutline],
  ['rubbish', trashOutline],
  ['abandoned-vehicle', carOutline],
  ['graffiti', colorPaletteOutline],
  ['greenery', leafOutline],
  ['nuisance', volumeHighOutline],
  ['other', ellipsisHorizontalOutline],
]);

export function CategoryIcon({ icon = 'other' }: { icon?: string }): ReactNode {
  return (
    <span className={styles.tile}>
      <Icon icon={CATEGORY_ICONS.get(icon) ?? ellipsisHorizontalOutline} />
    </span>
  );
}
