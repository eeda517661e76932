import { lazy, type ReactNode } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { useWorkplace } from '../../staff/workplace/workplace';
import { MendScreen, NewAlertScreen, TemplateScreen, UpdateScreen } from './compose-screens';
import { IncidentScreen } from './IncidentScreen';
import { IncidentsScreen } from './IncidentsScreen';

const Instructions = lazy(async () => ({
  default: (await import('../settings/InstructionsScreen')).InstructionsScreen,
}));
const Authority = lazy(async () => ({
  default: (await import('../settings/AuthorityScreen')).AuthorityScreen,
}));
const Incoming = lazy(async () => ({
  default: (await import('../sources/IncomingScreen')).IncomingScreen,
}));
const Sources = lazy(async () => ({
  default: (await import('../sources/SourcesScreen')).SourcesScreen,
}));

/** The composer comes with the list, so that starting an alert never waits for the network. */
export function AlertConsole(): ReactNode {
  const isAdmin = useWorkplace().profile.role === 'admin';
  const toList = <Redirect to="/staff/alerts" replace />;

  return (
    <Switch>
      <Route path="/staff/alerts" component={IncidentsScreen} />
      <Route path="/staff/alerts/new" component={NewAlertScreen} />
      <Route path="/staff/alerts/instructions">
        <Instructions />
      </Route>
      <Route path="/staff/alerts/incoming/*?">
        <Incoming />
      </Route>
      <Route path="/staff/alerts/authority">{isAdmin ? <Authority /> : toList}</Route>
      <Route path="/staff/alerts/sources">{isAdmin ? <Sources /> : toList}</Route>
      <Route path="/staff/alerts/mend/:id">
        {({ id }) => <MendScreen key={id} actionId={id} />}
      </Route>
      <Route path="/staff/alerts/:id/update">{({ id }) => <UpdateScreen key={id} id={id} />}</Route>
      <Route path="/staff/alerts/:id/copy">{({ id }) => <TemplateScreen key={id} id={id} />}</Route>
      <Route path="/staff/alerts/:id/:step?">
        {({ id, step }) => <IncidentScreen key={id} id={id} isClearing={step === 'all-clear'} />}
      </Route>
      {toList}
    </Switch>
  );
}
