import { logInOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { ButtonLink } from '../../ui/Button';

interface SignInLinkProps {
  /** Where to go once signed in. By default, back here. */
  next?: string;
  variant?: 'primary' | 'secondary';
  onClick?: () => void;
  children: ReactNode;
}

export function SignInLink({ next, ...button }: SignInLinkProps): ReactNode {
  const [here] = useLocation();
  const query = new URLSearchParams({ next: next ?? here });
  return <ButtonLink href={`/sign-in?${query}`} icon={logInOutline} {...button} />;
}
