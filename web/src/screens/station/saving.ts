import { useRef } from "preact/hooks";
import type { Ask } from "../../app/server";
import { adoptDepartment, type Department } from "../../station/department";
import { closeSheet, sheets } from "../../ui/sheets";

/** For the routes that answer with the department as it now is. */
export async function change(ask: Ask, method: string, path: string, body?: object): Promise<void> {
  adoptDepartment(await ask<Department>(method, path, body));
}

/** Closes the calling sheet, unless it has gone: by the time the server answers, a Mayday's may be on show. */
export function useCloseLater(): () => void {
  const mine = useRef(sheets.peek().at(-1));
  return () => sheets.peek().at(-1) === mine.current && closeSheet();
}
