import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

/** The same query that gives a tablet its layout in frame.css. */
const TABLET = "(min-width: 43.75em) and (min-height: 31.25em)";

export function useIsTablet(): boolean {
  const [query] = useState(() => matchMedia(TABLET));
  const [, redraw] = useState({});
  useEffect(() => {
    const changed = () => redraw({});
    query.addEventListener("change", changed);
    return () => query.removeEventListener("change", changed);
  }, [query]);
  return query.matches;
}

/** An element's size in rem, so that larger text counts as less room. */
export function useRoom<Measured extends HTMLElement>() {
  const ref = useRef<Measured>(null);
  const [room, setRoom] = useState({ width_rem: 47, height_rem: 34 });
  useLayoutEffect(() => {
    const element = ref.current as Measured;
    const measure = () => {
      const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      const [width_rem, height_rem] = [element.offsetWidth / rem, element.offsetHeight / rem];
      setRoom((old) =>
        old.width_rem === width_rem && old.height_rem === height_rem ? old : { width_rem, height_rem },
      );
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { ref, ...room };
}
