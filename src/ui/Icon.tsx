import { createElement, memo, type ReactNode } from 'react';
import styles from './Icon.module.css';

/**
 * A decoration from `ionicons/icons`, sized by the text around it. It is plain SVG because a list
 * has dozens, and as many `IonIcon`s hold up a slow phone's first screen.
 */
export const Icon = memo(function Icon({ icon }: { icon: string }): ReactNode {
  const shapes = [...icon.matchAll(/<(\w+)([^<>]*)\/>/g)].map(
    ([, tag = '', attributes = ''], key) => createElement(tag, { key, ...propsOf(attributes) }),
  );
  return (
    <svg className={`ionicon ${styles.icon}`} viewBox="0 0 512 512" aria-hidden="true">
      {shapes}
    </svg>
  );
});

/** The same picture, for where React does not draw. */
export function iconElement(icon: string): Element {
  const markup = icon.slice(icon.indexOf('<svg'));
  const element = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
  element.setAttribute('aria-hidden', 'true');
  return element;
}

function propsOf(attributes: string): Record<string, string | undefined> {
  const pairs = [...attributes.matchAll(/([\w-]+)='([^']*)'/g)].map(([, name = '', value]) => [
    name === 'class' ? 'className' : name.replace(/-\w/g, (part) => part.slice(1).toUpperCase()),
    value,
  ]);
  return Object.fromEntries(pairs);
}
