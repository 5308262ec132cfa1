import katex from 'katex';
import { memo } from 'react';
import 'katex/dist/katex.min.css';

export const Tex = memo(function Tex({
  source,
  isBlock = false,
}: {
  source: string;
  isBlock?: boolean;
}) {
  return (
    <span
      ref={(span) => {
        if (span) katex.render(source, span, { displayMode: isBlock });
      }}
    />
  );
});

/** Text with TeX between dollar signs. */
export const Prose = ({ text }: { text: string }) =>
  text.split('$').map((part, k) => (k % 2 ? <Tex key={k} source={part} /> : part));
