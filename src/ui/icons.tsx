import * as lucide from 'lucide';
import { createElement } from 'react';

// Plain functions of Lucide's shapes: its React components are heavy for the first script, and `Live` cannot draw them.

const iconOf = (shape: lucide.IconNode) => () => (
  <svg className="lucide" viewBox="0 0 24 24" aria-hidden>
    {shape.map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
  </svg>
);

export const ArrowLeftRight = iconOf(lucide.ArrowLeftRight);
export const Check = iconOf(lucide.Check);
export const ChevronDown = iconOf(lucide.ChevronDown);
export const ChevronUp = iconOf(lucide.ChevronUp);
export const CircleHelp = iconOf(lucide.CircleHelp);
export const Columns3 = iconOf(lucide.Columns3);
export const Copy = iconOf(lucide.Copy);
export const Crosshair = iconOf(lucide.Crosshair);
export const Ellipsis = iconOf(lucide.Ellipsis);
export const FolderOpen = iconOf(lucide.FolderOpen);
export const GripVertical = iconOf(lucide.GripVertical);
export const House = iconOf(lucide.House);
export const Maximize2 = iconOf(lucide.Maximize2);
export const Minimize2 = iconOf(lucide.Minimize2);
export const Minus = iconOf(lucide.Minus);
export const MoveVertical = iconOf(lucide.MoveVertical);
export const Pause = iconOf(lucide.Pause);
export const Pencil = iconOf(lucide.Pencil);
export const Play = iconOf(lucide.Play);
export const Plus = iconOf(lucide.Plus);
export const Redo2 = iconOf(lucide.Redo2);
export const Trash2 = iconOf(lucide.Trash2);
export const Undo2 = iconOf(lucide.Undo2);
export const X = iconOf(lucide.X);
