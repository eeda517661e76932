import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { FirstAdminScreen } from './FirstAdminScreen';
import { OpenIdReturnScreen } from './OpenIdReturnScreen';
import { SignInScreen } from './SignInScreen';

export function SignInArea(): ReactNode {
  return (
    <Switch>
      <Route path="/sign-in/return" component={OpenIdReturnScreen} />
      <Route path="/sign-in/first-admin" component={FirstAdminScreen} />
      <Route component={SignInScreen} />
    </Switch>
  );
}
