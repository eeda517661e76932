import { createOutline, trashOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import {
  figuresOf,
  ringsOf,
  withCircle,
  withCircleCutOut,
  withoutFigure,
  type Figure,
} from '../../domain/geo/sketch-edits';
import { NO_WORK, withCorners } from '../../domain/geo/sketching';
import { t } from '../../domain/language/translate';
import { Button, IconButton } from '../../ui/Button';
import { TextField } from '../../ui/Fields';
import { nameFigure } from './area-wording';
import styles from './AreaEditor.module.css';
import { isEditable } from './drawing';
import type { Editor } from './use-sketching';

interface FigureProps {
  editor: Editor;
  figure: Figure;
}

export function FigureList({ editor }: { editor: Editor }): ReactNode {
  const figures = figuresOf(editor.sketch);
  if (figures.length === 0) return null;

  return (
    <ul className={styles.figures} aria-label={t('What is drawn')}>
      {figures.map((figure) => (
        <FigureRow key={`${figure.kind}-${figure.place}`} editor={editor} figure={figure} />
      ))}
    </ul>
  );
}

function FigureRow({ editor, figure }: FigureProps): ReactNode {
  const { sketch, work } = editor;
  const { kind, place } = figure;
  const before = kind === 'polygons' ? (sketch.fromZones?.polygonCount ?? 0) : 0;
  const name = nameFigure(kind, place - before + 1);
  const isInHand = 'figure' in work && work.figure.kind === kind && work.figure.place === place;

  return (
    <li aria-current={isInHand || undefined}>
      <strong>{name}</strong>
      {isEditable(editor, figure) && (
        <IconButton
          icon={createOutline}
          label={t('Edit {name}', { name })}
          onClick={() => editor.setWork({ step: 'editing', figure })}
        />
      )}
      <IconButton
        icon={trashOutline}
        label={t('Remove {name}', { name })}
        onClick={() => editor.change({ sketch: withoutFigure(sketch, figure), work: NO_WORK })}
      />
      {kind === 'circles' && <CircleFields editor={editor} figure={figure} />}
      {isInHand && <CornerRemoval editor={editor} figure={figure} />}
    </li>
  );
}

function CircleFields({ editor, figure: { place } }: FigureProps): ReactNode {
  const { sketch, work } = editor;
  const [typed, setTyped] = useState<string | null>(null);
  const circle = sketch.circles[place];
  if (!circle) return null;

  return (
    <div className={styles.details}>
      <TextField
        label={t('Radius in metres')}
        type="number"
        inputMode="numeric"
        step="any"
        value={typed ?? String(circle.radiusMeters)}
        onChange={(text) => {
          setTyped(text);
          editor.change({
            sketch: withCircle(sketch, place, { ...circle, radiusMeters: Number(text) }),
            work,
          });
        }}
        onBlur={() => setTyped(null)}
      />
      {sketch.polygons.length + sketch.circles.length > 1 && (
        <Button
          variant="quiet"
          onClick={() => editor.change({ sketch: withCircleCutOut(sketch, place), work: NO_WORK })}
        >
          {t('Cut it out instead')}
        </Button>
      )}
    </div>
  );
}

function CornerRemoval({ editor: { sketch, work, change }, figure }: FigureProps): ReactNode {
  const corner = work.step === 'editing' && work.corner;
  if (!corner || (ringsOf(sketch, figure)[corner.ring]?.length ?? 0) <= 3) return null;

  return (
    <div className={styles.details}>
      <Button
        variant="secondary"
        onClick={() =>
          change({
            sketch: withCorners(sketch, figure, corner, []),
            work: { step: 'editing', figure },
          })
        }
      >
        {t('Remove corner {number}', { number: corner.place + 1 })}
      </Button>
    </div>
  );
}
