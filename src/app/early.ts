// Runs while the app is still downloading, when the phone has nothing else to do.
import { fetchEarly } from '../device/browser/early-replies';
import { shelfStore } from '../device/storage/shelf-store';

// The requests go first: warming up takes a slow phone half a second.
fetchEarly().then(warmUp, warmUp);

/** The first use of each of these is slow, and the first screen needs them all. */
function warmUp(): void {
  shelfStore()('readonly', () => undefined).catch(() => undefined);
  new Intl.PluralRules('en').select(1);
  new Intl.NumberFormat('en').format(1);
  new Date().toLocaleDateString([], { dateStyle: 'medium' });
}
