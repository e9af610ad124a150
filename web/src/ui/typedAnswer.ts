import { useLayoutEffect, useRef } from "preact/hooks";
import { closeSheet, sheets } from "./sheets";

/**
 * For a sheet that asks one question and closes with the answer. Nothing else in the app has to be
 * submitted, so going back also answers, with whatever has been typed.
 */
export function useTypedAnswer(onAnswer: (text: string) => void) {
  const typed = useRef("");
  useLayoutEffect(() => {
    const depth = sheets.peek().length;
    return () => {
      const wentBack = sheets.peek().length === depth - 1;
      if (wentBack && typed.current) onAnswer(typed.current);
    };
  }, []);
  return {
    noteTyped(text: string) {
      typed.current = text.trim();
    },
    answer(text: string) {
      typed.current = "";
      closeSheet();
      onAnswer(text);
    },
  };
}
