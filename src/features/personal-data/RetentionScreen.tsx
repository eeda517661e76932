import type { ReactNode } from 'react';

export function RetentionScreen(): ReactNode {
  return null;
}
