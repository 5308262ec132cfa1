import { useEffect, useState, type ReactNode } from 'react';

/** For lazy parts: their code is not even asked for until the first chart has been painted. */
export function AfterFirstPaint({ children }: { children: ReactNode }) {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true));
    return () => clearTimeout(timer);
  }, []);
  return isDue && children;
}
