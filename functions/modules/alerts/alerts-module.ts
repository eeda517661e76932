import { ALERT_KINDS } from '../../../src/domain/alerts/alert-actions';
import { INCOMING_KINDS } from '../../../src/domain/alerts/incoming/incoming-actions';
import { SETTINGS_KINDS } from '../../../src/domain/alerts/settings-actions';
import type { ServerModule } from '../module';
import { publicAlertNotifier, staffAlertNotifier } from './alert-notifier';
import { addCapRoutes } from './cap/cap-routes';
import { pollSources } from './cap/poll-sources';
import { incomingPublisher } from './cap/publish-incoming';
import { waitingNotifier } from './cap/waiting-notifier';
import { historyPublisher, incidentPublisher } from './publish-alert';
import { authorityPublisher, instructionsPublisher } from './publish-settings';

export const alertsModule: ServerModule = {
  kinds: [...ALERT_KINDS, ...SETTINGS_KINDS, ...INCOMING_KINDS],
  publishers: [
    incidentPublisher,
    historyPublisher,
    authorityPublisher,
    instructionsPublisher,
    incomingPublisher,
  ],
  notifiers: [publicAlertNotifier, staffAlertNotifier, waitingNotifier],
  jobs: [pollSources],
  addRoutes: addCapRoutes,
};
