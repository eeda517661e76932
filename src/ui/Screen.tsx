import { arrowBackOutline } from 'ionicons/icons';
import { createContext, useContext, useEffect, useRef, type ReactNode } from 'react';
import { t } from '../domain/language/translate';
import { IconLink } from './Button';
import styles from './Screen.module.css';

/** What the shell shows in every screen's header: the sync indicator. */
export const HeaderStatus = createContext<ReactNode>(null);

interface ScreenProps {
  title: string;
  subtitle?: string;
  /** Where the back arrow leads. */
  back?: string;
  actions?: ReactNode;
  /** Stays under the header while the content scrolls: filters, a search field. */
  toolbar?: ReactNode;
  /** Stays within reach of the thumb. */
  footer?: ReactNode;
  /**
   * `column` scrolls, padded, at a width for reading, with a gap between its children. `wide` does
   * so at any width. `fill` is a bare flex column of the remaining height, for maps and panes.
   */
  layout?: 'column' | 'wide' | 'fill';
  children: ReactNode;
}

/** Fills its parent, names the document, and takes the focus so that its title is read out. */
export function Screen(props: ScreenProps): ReactNode {
  const { title, subtitle, back, actions, toolbar, footer, layout = 'column', children } = props;
  const status = useContext(HeaderStatus);
  const screen = useRef<HTMLDivElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.title = t('{title} · Hereabouts', { title });
    if (!screen.current?.contains(document.activeElement)) heading.current?.focus();
  }, [title]);

  return (
    <div className={styles.screen} data-layout={layout} ref={screen}>
      <header className={styles.header}>
        <div className={styles.bar}>
          {back && <IconLink href={back} icon={arrowBackOutline} label={t('Back')} />}
          <div className={styles.titles}>
            <h1 ref={heading} tabIndex={-1}>
              {title}
            </h1>
            {subtitle && <p>{subtitle}</p>}
          </div>
          {status}
          {actions}
        </div>
        {toolbar && <div className={styles.toolbar}>{toolbar}</div>}
      </header>
      <div className={styles.content}>{children}</div>
      {footer && <footer className={styles.footer}>{footer}</footer>}
    </div>
  );
}
