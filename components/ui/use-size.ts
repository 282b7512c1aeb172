import { useEffect, useRef, useState } from 'react';

/** The size of the element that is given `measured` as its ref, in whole pixels. */
export function useSize() {
  const measured = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    if (measured.current) observer.observe(measured.current);
    return () => observer.disconnect();
  }, []);
  return { measured, size };
}
