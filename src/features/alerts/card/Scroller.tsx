import { chevronDown } from 'ionicons/icons';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { Icon } from '../../../ui/Icon';
import styles from './AlertCard.module.css';

/** Shows that there is more below, which a phone's hidden scroll bar does not. */
export function Scroller({ children }: { children: ReactNode }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const end = useRef<HTMLDivElement>(null);
  const [hasMore, setHasMore] = useState(false);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setHasMore(!entries.at(-1)?.isIntersecting),
      { root: scroller.current, rootMargin: '8px' },
    );
    if (end.current) observer.observe(end.current);
    return () => observer.disconnect();
  }, []);

  function scrollOn(): void {
    scroller.current?.scrollBy({ top: scroller.current.clientHeight * 0.7 });
    scroller.current?.focus({ preventScroll: true });
  }

  return (
    <div className={styles.frame}>
      <div
        ref={scroller}
        className={styles.scroller}
        tabIndex={0}
        role="group"
        aria-label={t('Alert')}
      >
        <div className={styles.columns}>{children}</div>
        <div ref={end} />
      </div>
      {hasMore && (
        <button
          type="button"
          className={styles.more}
          aria-label={t('Scroll down')}
          onClick={scrollOn}
        >
          <Icon icon={chevronDown} />
        </button>
      )}
    </div>
  );
}
