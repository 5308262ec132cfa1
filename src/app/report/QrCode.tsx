import { encode } from 'uqr';

/** A phone needs modules of about a third of a millimetre, so a longer link would take over 4 cm. */
export const MOST_QR_LETTERS = 1000;

export function QrCode({ text }: { text: string }) {
  const { data, size } = encode(text, { ecc: 'L', border: 4 });
  const modules = data.flatMap((row, y) =>
    row.flatMap((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : [])),
  );
  return (
    <svg
      className="qr"
      width={`${Math.max(21, Math.round(0.33 * size))}mm`}
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="The link as a QR code"
      shapeRendering="crispEdges"
    >
      <path d={modules.join('')} fill="#000" />
    </svg>
  );
}
