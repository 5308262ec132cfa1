import { Fragment } from 'react';

/** Text and subscripts in turn: "O_d = 1" gives "O", "d", " = 1". */
export const splitSubscripts = (text: string) =>
  text.split(/_([A-Za-z\d∞]+)/).map((part) => part.replaceAll('\u2060', ''));

export function Subscripted({ text }: { readonly text: string }) {
  return splitSubscripts(text).map((part, k) =>
    k % 2 ? <sub key={k}>{part}</sub> : <Fragment key={k}>{part}</Fragment>,
  );
}
